<!-- @component The session's trades, newest first, with their parties as far as this firm may know them. -->
<script lang="ts">
  import { formatClock, formatPercent } from '../../../format';
  import type { AssetLabel, TradeRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Badge, ListState } from '../../../kit';
  import { bidderText, priceText, quantityText, valueText } from '../../../trading';
  import Scroller from '../book/Scroller.svelte';
  import type { Sight } from '../sight.svelte';

  const LINE_HEIGHT = 26;

  let { trades, further, sight, label }: { trades: TradeRow[]; further: number; sight: Sight; label: AssetLabel } =
    $props();

  const drawn = $derived(trades.slice(0, sight.trades));
  const undrawn = $derived(trades.length - drawn.length + further);
</script>

{#if trades.length === 0}
  <ListState state="empty" title={t('market.no_trades')} />
{:else}
  <Scroller
    label={t('market.tab.trades')}
    lines={{ height: LINE_HEIGHT, undrawn, onreach: (reach) => (sight.trades = reach) }}
  >
    <table style:--row-height="{LINE_HEIGHT}px">
      <thead>
        <tr>
          <th>{t('market.column.time')}</th>
          <th class="figure">{t('market.column.quantity')}</th>
          <th class="figure">{t('market.column.price')}</th>
          <th class="figure">{t('market.column.value')}</th>
          <th>{t('market.direct.buy')}</th>
          <th>{t('market.direct.sell')}</th>
        </tr>
      </thead>
      <tbody>
        {#each drawn as trade (trade.number)}
          <tr class:marked={trade.buyer?.ours || trade.seller?.ours} data-test="trade">
            <td class="muted">
              {formatClock(trade.at, label.zone)}
              {#if trade.fell_through}<Badge tone="bad">{t('trading.fell_through')}</Badge>{/if}
            </td>
            <td class="figure">{quantityText(trade.quantity, label)}</td>
            <td class="figure">
              <strong>{priceText(trade.price, label)}</strong>
              {#if trade.discount !== null}<span class="muted">(−{formatPercent(trade.discount)})</span>{/if}
            </td>
            <td class="figure">{valueText(trade.value, label)}</td>
            <td>{bidderText(trade.buyer)}</td>
            <td>{bidderText(trade.seller)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
{/if}
