<!-- @component The session itself in a few lines: what would trade, the price called, the best prices, or how it ended. -->
<script lang="ts">
  import { clock } from '../../../backend';
  import { formatClock } from '../../../format';
  import type { SessionScreen } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { bidderText, callOf, priceText, termsText } from '../../../trading';

  const MOST_PENDING = 3;

  let { screen, at }: { screen: SessionScreen; at?: number } = $props();

  const { book, label, progress, countdown, trades } = $derived(screen);
  const { stage, auction } = $derived(progress);
  const call = $derived(countdown?.calls ? callOf(countdown, at ?? clock.now) : null);
  const offers = $derived(book.type === 'single' ? book.offers.map(({ order }) => order) : []);
  const paddles = (state: string) => offers.filter(({ paddle }) => paddle === state).length;
</script>

{#snippet called()}
  {#if call}<strong class="call" data-test="call">{t(`trading.call.${call}`)}</strong>{/if}
{/snippet}

{#if stage === 'closed'}
  <strong class="lead" data-test="session-over">
    {t(progress.cancelled === null ? 'market.over' : 'market.over.cancelled')}
  </strong>
  <p class="muted">
    {#if progress.closed_at !== null}{formatClock(progress.closed_at, label.zone)} ·{/if}
    {t('market.over.trades', { count: trades.length + screen.further_trades })}
  </p>
  {#if progress.cancelled}<p class="muted">{progress.cancelled}</p>{/if}
{:else if book.type === 'single' && book.pending.length > 0}
  {@const shown = book.pending.length > MOST_PENDING ? MOST_PENDING - 1 : MOST_PENDING}
  <p class="muted small">{t('market.pending')}</p>
  {#each book.pending.slice(0, shown) as { bidder, quantity, price }, index (index)}
    <p class="truncate" data-test="pending">
      <strong>{termsText(quantity, price, label)}</strong>
      <span class:accent={bidder.ours}>{bidder.ours ? t('market.your_order') : bidderText(bidder)}</span>
    </p>
  {/each}
  {#if book.pending.length > shown}<p class="muted">
      {t('market.pending.more', { count: book.pending.length - shown })}
    </p>{/if}
{:else if auction && stage === 'free'}
  <p class="muted small">
    {t('market.announced')} · {t(`trading.step.${auction.step}`)}
    {priceText(progress.steps?.[auction.step], label)}
  </p>
  <p class="row">
    <strong class="price" data-test="announced">{priceText(auction.price, label)}</strong>{@render called()}
  </p>
  <p class="muted small">{t('market.paddles', { raised: paddles('raised'), waiting: paddles('in') })}</p>
{:else if auction?.end?.type === 'adjudicated'}
  {@const winner = offers.find(({ id }) => auction.end?.type === 'adjudicated' && id === auction.end.order)}
  <strong class="lead" data-test="call">{t('market.adjudicated', { price: priceText(winner?.price, label) })}</strong>
  <p class="muted truncate">{bidderText(winner?.bidder ?? null)}</p>
  <p class="muted small">{t('market.now.outcry.closing')}</p>
{:else if book.type === 'double' && !book.sealed && stage !== 'scheduled'}
  <dl>
    <div>
      <dt>{t('market.best_bid')}</dt>
      <dd data-test="best-bid">{priceText(book.bids[0]?.price, label)}</dd>
    </div>
    <div>
      <dt>{t('market.best_ask')}</dt>
      <dd data-test="best-ask">{priceText(book.asks[0]?.price, label)}</dd>
    </div>
    <div>
      <dt>{t('market.last')}</dt>
      <dd>{priceText(book.last_price, label)}</dd>
    </div>
  </dl>
  {#if call}<p>{@render called()}</p>{/if}
{:else}
  <p class="muted" data-test="stage-hint">{t(`market.now.${label.kind}`, { stage })}</p>
{/if}

<style>
  .lead {
    font-size: var(--text-lg);
  }

  .price {
    font-size: var(--text-2xl);
    line-height: 1.2;
  }

  .call {
    padding: 1px var(--space-2);
    border-radius: var(--radius);
    background: var(--warn);
    color: var(--on-solid);
    white-space: nowrap;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
  }

  dt {
    color: var(--muted);
    font-size: var(--text-sm);
  }

  dd {
    font-size: var(--text-lg);
    font-weight: 600;
  }
</style>
