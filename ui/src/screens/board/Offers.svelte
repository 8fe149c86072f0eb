<!-- @component The head of the book, or why there is nothing of it to show. -->
<script lang="ts">
  import { formatPercent } from '../../format';
  import type { OrderRow, SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { bidderText, PADDLE_TONES, priceText, quantityText } from '../../trading';

  let { screen }: { screen: SessionScreen } = $props();

  const MOST_LINES = 7;
  const MOST_INITIATORS = 3;

  const { label, book, progress, trades } = $derived(screen);
  const bidding = $derived(progress.stage === 'free' && progress.auction !== null);

  const groups = $derived.by((): { title: string; orders: OrderRow[]; most: number }[] => {
    // The latest trade takes two lines below.
    const lines = MOST_LINES - (trades.length > 0 ? 2 : 0);
    if (book.type === 'direct') return [];
    if (book.type === 'double' && progress.stage === 'closed') {
      return (['buy', 'sell'] as const).map((side) => ({
        title: t(`trading.left.${side}`),
        orders: book.left.filter((order) => order.side === side),
        most: Math.floor(MOST_LINES / 2),
      }));
    }
    if (book.type === 'double') {
      const most = Math.floor(lines / 2);
      return [
        { title: t('trading.side.buy'), orders: book.bids.flatMap((level) => level.orders), most },
        { title: t('trading.side.sell'), orders: book.asks.flatMap((level) => level.orders), most },
      ];
    }
    const offers = book.offers.map((offer) => offer.order);
    // During the auction the room follows the paddles, and needs every line for them.
    if (bidding) return [{ title: t('board.offers'), orders: offers, most: lines }];
    const most = Math.min(MOST_INITIATORS, book.initiators.length);
    return [
      { title: t('board.initiators', { count: book.initiators.length }), orders: book.initiators, most },
      { title: t('board.offers'), orders: offers, most: lines - most - 1 },
    ];
  });

  const notice = $derived.by(() => {
    if (book.type === 'direct') return t('board.private');
    if (book.sealed) return t('board.sealed');
    return groups.every(({ orders }) => orders.length === 0) ? t('board.no_orders') : undefined;
  });

  function termsOf(order: OrderRow): string {
    const discount = order.discount && t('board.discount', { discount: formatPercent(order.discount) });
    const quantity = quantityText(
      order.status === 'open' || book.type === 'double' ? order.remainder : order.quantity,
      label,
    );
    return [quantity, t(`trading.attribute.${order.attribute}`), discount].filter(Boolean).join(' · ');
  }
</script>

<div class="offers">
  {#each groups.filter(({ orders }) => orders.length > 0) as { title, orders, most } (title)}
    <div>
      <h2>{title}{orders.length > most ? ` · ${t('board.first_of', { most, count: orders.length })}` : ''}</h2>
      <table>
        <tbody>
          {#each orders.slice(0, most) as order (order.id)}
            {@const paddle = bidding ? order.paddle : null}
            <tr class:raised={paddle === 'raised'} class:muted={paddle === 'out'} data-test="board-order">
              <td class="who">
                <p class="truncate">{bidderText(order.bidder)}</p>
                <p class="under muted truncate">
                  {#if paddle}<strong class={PADDLE_TONES[paddle]}>{t(`trading.paddle.${paddle}`)}</strong> ·{/if}
                  {termsOf(order)}
                </p>
              </td>
              {#if order.secret}
                <td class="figure muted">{t('board.secret')}</td>
              {:else}
                <td class="figure price">{priceText(order.price, label)}</td>
              {/if}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/each}
  {#if notice}<p class="notice muted" data-test="board-notice">{notice}</p>{/if}
</div>

<style>
  .offers {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.6em;
  }

  .raised {
    background: var(--good-soft);
    box-shadow: inset 0.15em 0 var(--good);
  }

  .notice {
    margin-block: auto;
    font-size: 1.4em;
    text-align: center;
    text-wrap: balance;
  }
</style>
