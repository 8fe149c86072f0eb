<!-- @component The counter orders in rank, cut by the ceiling. Its initiator sees what each ceiling would get. -->
<script lang="ts">
  import { formatClock, formatPercent } from '../../../format';
  import type { OfferRow, SessionScreen, SingleBook } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Badge, ListState, ROW_HEIGHT, steady } from '../../../kit';
  import { isZero, NONE, PADDLE_TONES, priceText, quantityText } from '../../../trading';
  import type { Sight } from '../sight.svelte';
  import Initiators from './Initiators.svelte';
  import type { Picks } from './picks';
  import RungCells from './RungCells.svelte';
  import Scroller from './Scroller.svelte';
  import Who from './Who.svelte';

  let { screen, book, sight, picks }: { screen: SessionScreen; book: SingleBook; sight: Sight; picks?: Picks } =
    $props();

  const { label, asset, progress } = $derived(screen);
  const { ceiling, offers } = $derived(book);
  const drawn = $derived(offers.slice(0, sight.lines.offers));
  const undrawn = $derived(offers.length - drawn.length + book.further_offers);
  const closed = $derived(progress.stage === 'closed');
  const bidding = $derived(progress.auction !== null && progress.stage === 'free');
  const ladder = $derived(offers.some(({ rung }) => rung) && !bidding);
  const fuel = $derived(asset.special?.type === 'fuel_cards');
  const columns = $derived(7 + Number(fuel));
  const ownCeiling = $derived(screen.standing?.type === 'initiator');

  const isWithin = ({ place }: OfferRow) => ceiling === null || place <= ceiling.covers;
  const pickOn = ({ order }: OfferRow) => ladder && order.price && picks?.price(order.price);
</script>

{#snippet ceilingLine()}
  {#if ceiling}
    <tr class="ceiling" data-test="ceiling-line">
      <td colspan={columns}>
        {t(
          ceiling.proposed ? 'market.ceiling.proposed' : ownCeiling ? 'market.ceiling.ours' : 'market.ceiling.theirs',
          {
            price: priceText(ceiling.price, label),
          },
        )}
      </td>
    </tr>
  {/if}
{/snippet}

{#snippet outcome({ order, would_trade, passed_over }: OfferRow)}
  {#if closed}
    {#if isZero(order.traded)}<span class="muted">{t(`trading.status.${order.status}`)}</span>
    {:else}<strong class="good">{quantityText(order.traded, label)}</strong>{/if}
  {:else if bidding && order.paddle}
    <Badge tone={order.paddle === 'out' ? 'neutral' : PADDLE_TONES[order.paddle]}>
      {t(`trading.paddle.${order.paddle}`)}
    </Badge>
  {:else if book.sealed}<span class="muted">{t('trading.standing.sealed')}</span>
  {:else if passed_over}<span class="muted">{t('market.passed_over', { attribute: order.attribute })}</span>
  {:else if isZero(would_trade)}{NONE}
  {:else}<span class="good">{quantityText(would_trade, label)}</span>{/if}
{/snippet}

<div class="book">
  {#if screen.terms.many_initiators}<Initiators initiators={book.initiators} {label} {picks} />{/if}
  <Scroller
    label={t('market.offers')}
    test="book"
    lines={{ height: ROW_HEIGHT, undrawn, onreach: (reach) => (sight.lines.offers = reach) }}
  >
    <table>
      <thead>
        <tr>
          {#if !ladder}<th class="place">{t('market.column.place')}</th>{/if}
          <th>{t('market.column.bidder')}</th>
          <th class="figure">{t('market.column.price')}</th>
          {#if fuel}<th class="figure">{t('market.column.discount')}</th>{/if}
          <th class="figure">{t('market.column.quantity')}</th>
          <th>{t('market.column.attribute')}</th>
          {#if ladder}
            <th class="figure">{t('market.column.gets', { side: asset.side ?? 'buy' })}</th>
            <th class="figure">{t('market.column.mean_price')}</th>
            <th class="figure">{[t('market.column.value'), label.price_currency].filter(Boolean).join(', ')}</th>
          {:else}
            <th class="figure">
              {t(
                closed
                  ? 'market.column.traded'
                  : bidding
                    ? 'market.column.paddle'
                    : book.conditional
                      ? 'market.column.if_covered'
                      : 'market.column.would',
              )}
            </th>
            <th class="figure">{t('market.column.time')}</th>
          {/if}
        </tr>
      </thead>
      <tbody>
        {#if ceiling?.covers === 0}{@render ceilingLine()}{/if}
        {#each drawn as offer (offer.order.id)}
          {@const { order, rung, place } = offer}
          {@const last = place === ceiling?.covers}
          <!-- The price cell's button is the keyboard's way to the same click. -->
          <tr
            class:marked={order.bidder.ours || (ladder && last)}
            class:pickable={ladder && picks}
            use:steady={`${place} ${isWithin(offer)} ${ladder ? order.price : ''}`}
            onclick={() => pickOn(offer)}
            data-test="offer"
          >
            {#if !ladder}<td>{book.sealed ? NONE : place}</td>{/if}
            <td class="who"><Who {order} {picks} /></td>
            <td class="figure" class:within={isWithin(offer) && rung?.outcome.type !== 'passed_over'}>
              {#key order.price}
                <svelte:element
                  this={ladder && picks ? 'button' : 'span'}
                  class="price"
                  data-test="offer-price"
                  aria-label={ladder && picks
                    ? t('market.propose', { price: priceText(order.price, label) })
                    : undefined}
                >
                  {priceText(order.price, label)}
                </svelte:element>
              {/key}
            </td>
            {#if fuel}<td class="figure" data-test="offer-discount">
                {order.discount === null ? NONE : formatPercent(order.discount)}
              </td>{/if}
            <td class="figure">{quantityText(closed ? order.quantity : order.remainder, label)}</td>
            <td>{t(`trading.attribute.${order.attribute}`)}</td>
            {#if ladder && rung}
              <RungCells {rung} {order} {label} chosen={last} />
            {:else}
              <td class="figure">{@render outcome(offer)}</td>
              <td class="figure muted">{formatClock(order.at, label.zone)}</td>
            {/if}
          </tr>
          {#if last}{@render ceilingLine()}{/if}
        {/each}
      </tbody>
    </table>
    {#if offers.length === 0}
      <ListState
        state="empty"
        title={t(
          book.sealed
            ? 'market.sealed'
            : book.initiators.length > 0 || closed
              ? 'market.no_offers'
              : 'market.no_initiator',
        )}
      />
    {:else if book.sealed}
      <p class="note muted small">{t('market.sealed')}</p>
    {/if}
  </Scroller>
</div>

<style>
  .book {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 120px;
  }

  .place {
    width: 44px;
  }

  /* It takes what the figures leave, and a long name is cut. */
  .who {
    width: 30%;
    min-width: 110px;
    max-width: 0;
  }

  .within {
    font-weight: 600;
  }

  .pickable {
    cursor: pointer;

    &:hover:not(.marked) {
      background: var(--hover);
    }
  }

  /* Drawn anew for each new price, so that the eye is led to what moved. */
  .price {
    margin: -2px -4px;
    padding: 2px 4px;
    border-radius: var(--radius-sm);
    animation: moved 0.9s steps(3);
  }

  @keyframes moved {
    from {
      background: var(--warn-soft);
    }
  }

  .ceiling td {
    height: 20px;
    border-bottom: 0;
    /* WebKit draws a dashed border once for each column that the cell spans. */
    background: repeating-linear-gradient(90deg, var(--warn) 0 5px, transparent 0 9px) bottom / 100% 1px no-repeat;
    color: var(--warn);
    font-size: var(--text-sm);
  }

  .note {
    padding: var(--space-2);
  }
</style>
