<!-- @component What the room must see from its last row: the price, the time left, and the coordinator's calls. -->
<script lang="ts">
  import { clock } from '../../backend';
  import { formatCountdown } from '../../format';
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { bidderText, callOf, priceText, priceUnit, timeLeft } from '../../trading';
  import { ordersOf } from './orders';

  let { screen }: { screen: SessionScreen } = $props();

  const { label, progress, countdown, book } = $derived(screen);
  const { auction, stage, steps } = $derived(progress);
  const now = $derived(countdown?.from ? clock.now : clock.second);

  const winner = $derived.by(() => {
    const end = auction?.end;
    return end?.type === 'adjudicated' ? ordersOf(screen).find((order) => order.id === end.order) : undefined;
  });

  const halt = $derived.by(() => {
    if (progress.cancelled !== null) return { title: t('board.cancelled'), reason: progress.cancelled, tone: 'bad' };
    if (progress.suspension) return { title: t('board.suspended'), reason: progress.suspension.reason, tone: 'warn' };
    return undefined;
  });

  const prices = $derived.by((): { name: string; price: string | null | undefined }[] => {
    if (auction && stage === 'free' && steps) {
      const step = `${t(`trading.step.${auction.step}`)} ${priceText(steps[auction.step], label)}`;
      return [{ name: `${t('board.announced')} · ${step}`, price: auction.price }];
    }
    if (winner) return [{ name: bidderText(winner.bidder), price: winner.price }];
    if (stage === 'closed') return [];
    if (book.type === 'single') return [{ name: t('board.best'), price: book.offers[0]?.order.price }];
    if (book.type === 'direct') return [];
    return [
      { name: t('board.best_bid'), price: book.bids[0]?.price },
      { name: t('board.best_ask'), price: book.asks[0]?.price },
    ];
  });
  const shown = $derived(prices.filter(({ price }) => price));

  const third = $derived(book.type === 'single' ? 'adjudicated' : 'thrice');
  const call = $derived(countdown && callOf(countdown, now));

  /** A long figure is drawn smaller, so that it never leaves its half of the board. */
  const sizeOf = (text: string, most: number) => `${Math.min(most, 34 / text.length).toFixed(2)}em`;
</script>

<section data-tone={halt?.tone ?? (winner ? 'good' : call === 'twice' ? 'warn' : 'neutral')} data-test="board-call">
  {#if halt}
    <p class="verdict">{halt.title}</p>
    <p class="reason">{halt.reason}</p>
  {:else}
    {#if winner}
      <p class="verdict" data-test="board-verdict">{t('board.adjudicated')}</p>
    {:else if stage === 'closed'}
      <p class="verdict" data-test="board-verdict">{t('board.closed')}</p>
    {:else if auction?.end}
      <p class="name" data-test="board-verdict">{t('board.exhausted')}</p>
    {/if}
    {#each shown as { name, price } (name)}
      {@const text = priceText(price, label)}
      <div>
        <p class="name">{name}</p>
        <p class="amount" style:font-size={sizeOf(text, shown.length > 1 ? 2.8 : 5)} data-test="board-price">{text}</p>
        {#if shown.length === 1}<p class="muted">{priceUnit(label)}</p>{/if}
      </div>
    {/each}
    {#if countdown}
      {@const left = formatCountdown(timeLeft(countdown, now))}
      <div>
        <p class="amount" style:font-size={sizeOf(left, shown.length === 0 ? 5 : winner ? 1.8 : 3)}>{left}</p>
        {#if !countdown.calls}
          <p class="muted" data-test="board-countdown">
            {t(`trading.countdown.${countdown.kind}`, { stage, restarts: progress.delta_t?.restarts ?? 0 })}
          </p>
        {/if}
      </div>
      {#if countdown.calls}
        <ol>
          {#each ['once', 'twice'] as const as one (one)}
            <li aria-current={one === call} data-test={one === call ? 'board-called' : undefined}>
              {t(`trading.call.${one}`)}
            </li>
          {/each}
          <li>{t(`board.${third}`)}</li>
        </ol>
      {/if}
    {:else if winner}
      <p class="name">{t('board.closed')}</p>
    {/if}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    justify-content: space-evenly;
    padding: 0.5em 0.7em;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.5em;
    background: var(--tone-soft);
    text-align: center;
  }

  [data-tone='neutral'] {
    background: var(--panel);
  }

  .verdict {
    color: var(--tone);
    font-size: 2.9em;
    font-weight: 800;
    text-transform: uppercase;
  }

  .name {
    font-size: 1.1em;
    font-weight: 550;
  }

  .reason {
    max-height: 7.2em;
    overflow: hidden;
    font-size: 1.4em;
    overflow-wrap: anywhere;
  }

  .amount {
    font-weight: 750;
    letter-spacing: -0.02em;
    line-height: 1.1;
    white-space: nowrap;
  }

  ol {
    display: flex;
    gap: 0.3em;
    padding: 0;
    list-style: none;
  }

  li {
    flex: auto;
    padding: 0.5em 0.2em;
    border: 1px solid var(--line-strong);
    border-radius: 0.25em;
    color: var(--muted);
    font-size: 1.25em;
    font-weight: 750;
    white-space: nowrap;
  }

  li::first-letter {
    text-transform: uppercase;
  }

  li[aria-current='true'] {
    border-color: var(--warn);
    background: var(--warn);
    color: var(--on-solid);
  }
</style>
