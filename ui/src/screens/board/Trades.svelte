<!-- @component The latest trades, between the names by which the room knows their orders. -->
<script lang="ts">
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { bidderText, priceText, quantityText } from '../../trading';

  let { screen, most }: { screen: SessionScreen; most: number } = $props();

  const { label, trades } = $derived(screen);
</script>

<div>
  <h2>
    {t('board.trades')}{trades.length > most
      ? ` · ${t('board.latest_of', { most, count: trades[0]?.number ?? 0 })}`
      : ''}
  </h2>
  <table>
    <tbody>
      {#each trades.slice(0, most) as trade (trade.number)}
        <tr data-test="board-trade">
          <td class="who">
            <p>{quantityText(trade.quantity, label)}</p>
            <p class="under muted truncate">{t('board.buyer', { who: bidderText(trade.buyer) })}</p>
            <p class="under muted truncate">{t('board.seller', { who: bidderText(trade.seller) })}</p>
          </td>
          <td class="figure price">{priceText(trade.price, label)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
