<!-- @component One rung of the initiator's ladder: what a ceiling at this offer's price gets in all. -->
<script lang="ts">
  import { formatMoney, formatPercent } from '../../../format';
  import type { AssetLabel, LadderRung, OrderRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { priceText, quantityText } from '../../../trading';

  let { rung, order, label, chosen }: { rung: LadderRung; order: OrderRow; label: AssetLabel; chosen: boolean } =
    $props();

  const { outcome } = $derived(rung);
  const counts = $derived(outcome.type !== 'not_needed' && rung.mean_price !== null);
</script>

<td class="figure" class:chosen data-test="rung">
  {#if outcome.type === 'taken'}
    <span class:good={chosen}>
      {quantityText(rung.quantity, label)}{rung.share === null ? '' : ` · ${formatPercent(rung.share)}`}
    </span>
  {:else if outcome.type === 'passed_over'}
    <span class="muted">
      {t('market.rung.passed_over', { attribute: order.attribute, left: quantityText(outcome.left, label) })}
    </span>
  {:else}
    <span class="muted">{t('market.rung.not_needed')}</span>
  {/if}
</td>
<td class="figure" class:chosen>{counts ? priceText(rung.mean_price, label) : ''}</td>
<td class="figure" class:chosen>{counts ? formatMoney(rung.value) : ''}</td>

<style>
  .chosen {
    font-weight: 600;
  }
</style>
