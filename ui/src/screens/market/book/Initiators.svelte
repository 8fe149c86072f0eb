<!-- @component The initiators of a session that has many, among whom each offer is shared equally. -->
<script lang="ts">
  import type { AssetLabel, OrderRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { steady } from '../../../kit';
  import { isZero, NONE, priceText, quantityText } from '../../../trading';
  import type { Picks } from './picks';
  import Scroller from './Scroller.svelte';
  import Who from './Who.svelte';

  let { initiators, label, picks }: { initiators: OrderRow[]; label: AssetLabel; picks?: Picks } = $props();
</script>

{#if initiators.length > 0}
  <Scroller label={t('market.initiators')} test="initiators">
    <table>
      <thead>
        <tr>
          <th>{t('market.initiators')}</th>
          <th class="figure">{t('market.column.ceiling')}</th>
          <th class="figure">{t('market.column.quantity')}</th>
          <th>{t('market.column.attribute')}</th>
          <th class="figure">{t('market.column.allotted')}</th>
        </tr>
      </thead>
      <tbody>
        {#each initiators as order, place (order.id)}
          <tr class:marked={order.bidder.ours} data-test="initiator" use:steady={place}>
            <td><Who {order} {picks} /></td>
            <td class="figure">
              {#if order.secret}<span class="muted">{t('market.secret')}</span>{:else}{priceText(
                  order.price,
                  label,
                )}{/if}
              {#if order.finalized}<span class="muted">· {t('market.final')}</span>{/if}
            </td>
            <td class="figure">{quantityText(order.quantity, label)}</td>
            <td>{t(`trading.attribute.${order.attribute}`)}</td>
            <td class="figure" class:good={!isZero(order.traded)}>
              {isZero(order.traded) ? NONE : quantityText(order.traded, label)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
{/if}
