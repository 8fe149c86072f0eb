<!-- @component What the same product fetched in this ring's earlier sessions. -->
<script lang="ts">
  import { formatDateTime } from '../../../format';
  import type { AssetLabel, PastPrice } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { ListState } from '../../../kit';
  import { priceText, quantityText } from '../../../trading';
  import Scroller from '../book/Scroller.svelte';

  let { prices, label }: { prices: PastPrice[]; label: AssetLabel } = $props();
</script>

{#if prices.length === 0}
  <ListState state="empty" title={t('market.no_past_prices')} />
{:else}
  <Scroller label={t('market.tab.prices')}>
    <table style:--row-height="26px">
      <thead>
        <tr>
          <th>{t('market.column.closed')}</th>
          <th>{t('market.column.asset')}</th>
          <th class="figure">{t('market.column.traded')}</th>
          <th class="figure">{t('market.column.mean_price')}</th>
        </tr>
      </thead>
      <tbody>
        {#each prices as price (price.asset)}
          <tr data-test="past-price">
            <td>{formatDateTime(price.at, label.zone)}</td>
            <td class="muted">{price.asset}</td>
            <td class="figure">{quantityText(price.quantity, label)}</td>
            <td class="figure"><strong>{priceText(price.mean_price, label)}</strong></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
{/if}
