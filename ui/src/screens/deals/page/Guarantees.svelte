<!-- @component Each guarantee that this deal blocks, and what is still needed to free it. -->
<script lang="ts">
  import { formatMoney } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { bidderText, isZero } from '../../../trading';
  import Needs from './Needs.svelte';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { currency } = $derived(deal.label);
  const blocked = $derived(deal.orders.filter(({ guarantee }) => guarantee !== null && !isZero(guarantee)));
</script>

<Section title={t('deals.leg.guarantee')} {deal} topic="release" data-test="deal-guarantee">
  {#if blocked.length === 0}
    <p class="muted">{t('deals.nothing_blocked')}</p>
  {:else}
    <ul class="lines">
      {#each blocked as { id, bidder, guarantee, needs } (id)}
        <li>
          <p class="row spread">
            <span>{bidderText(bidder)}</span><b class="figure">{formatMoney(guarantee ?? '0', currency)}</b>
          </p>
          <Needs {needs} {currency} />
        </li>
      {/each}
    </ul>
  {/if}
</Section>
