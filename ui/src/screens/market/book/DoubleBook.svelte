<!-- @component A two-sided book by price level, with its price ladder, and the reason where it is left crossed. -->
<script lang="ts">
  import type { DoubleBook, Level, OrderRow, SessionScreen } from '../../../generated/desk';
  import type { Side } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Notice } from '../../../kit';
  import { termsText } from '../../../trading';
  import { Cite } from '../../rules';
  import type { Sight } from '../sight.svelte';
  import LeftOrders from './LeftOrders.svelte';
  import Levels from './Levels.svelte';
  import type { Picks } from './picks';
  import PriceLadder from './PriceLadder.svelte';

  let { screen, book, sight, picks }: { screen: SessionScreen; book: DoubleBook; sight: Sight; picks?: Picks } =
    $props();

  const { label } = $derived(screen);
  const { bids, asks, ladder } = $derived(book);
  const terms = (order: OrderRow) => termsText(order.remainder, order.price, label);
</script>

{#snippet half(side: Side, levels: Level[], further: number)}
  <div class="island">
    {#if book.left.length > 0}<LeftOrders {side} left={book.left} {label} />
    {:else}<Levels {side} {levels} {further} {sight} {label} {picks} />{/if}
  </div>
{/snippet}

<div class="book">
  <div class="left grow">
    <div class="sides grow">
      {@render half('buy', bids, book.further_bids)}
      {@render half('sell', asks, book.further_asks)}
    </div>
    {#if book.sealed}
      <Notice data-test="sealed">{t('market.sealed')}</Notice>
    {:else if book.crossing}
      {@const { buy, sell, cause } = book.crossing}
      <Notice tone="accent" data-test="crossing">
        {t(`market.crossed.${cause}`, { buy: terms(buy), sell: terms(sell) })}
        <Cite citation={screen.terms.pair_rule} />
      </Notice>
    {/if}
  </div>
  {#if screen.progress.stage !== 'closed'}<PriceLadder rungs={ladder} {label} {picks} />{/if}
</div>

<style>
  .book {
    display: flex;
    flex: 3 1 0;
    gap: var(--space-3);
    min-height: 170px;
    container-type: inline-size;
  }

  /* The ladder gives way before a price is cut. */
  @container (max-width: 640px) {
    .left ~ :global(*) {
      display: none;
    }
  }

  .left {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }

  .sides {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
