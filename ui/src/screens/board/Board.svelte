<!-- @component The room's projector. It is drawn from the view that every firm has, so it cannot hold a secret. -->
<script lang="ts">
  import { route, useCommands } from '../../app';
  import { app, clock } from '../../backend';
  import { closeWindow } from '../../backend/app.svelte';
  import { watchDesk } from '../../backend/desk';
  import { formatClock } from '../../format';
  import { t } from '../../i18n';
  import { ListState } from '../../kit';
  import { priceText, priceUnit, quantityText, ringText } from '../../trading';
  import Call from './Call.svelte';
  import Offers from './Offers.svelte';
  import Trades from './Trades.svelte';

  const board = watchDesk(() => (route.param ? { type: 'board', asset: route.param } : null));
  const screen = $derived(board.current);

  useCommands(() => [
    { id: 'close-board', label: t('app.close_window'), group: t('board.title'), keys: 'Escape', run: closeWindow },
  ]);
</script>

{#if screen}
  {@const { label, asset, terms, progress, stages, trades, book } = screen}
  <div class="board" class:doubtful={!app.live} data-test="board">
    <div class="heading">
      <h1 class="truncate grow">
        {label.product}{terms.quantity === null ? '' : ` · ${quantityText(terms.quantity, label)}`}
      </h1>
      <p class="muted truncate">
        {[
          label.id,
          ringText(label),
          t(`trading.kind.${label.kind}`),
          asset.side && t(`trading.side.${asset.side}`),
          t('board.estimate', { price: `${priceText(asset.estimated_price, label)} ${priceUnit(label)}` }),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {#if app.connection?.venue.practice}<strong class="practice">{t('app.practice')}</strong>{/if}
      <time>{formatClock(clock.second, label.zone)}</time>
    </div>
    <div class="halves">
      <!-- The close of a double-competitive session announces its trades and the orders left, a half for each. -->
      {#if book.type === 'double' && book.left.length > 0 && trades.length > 0}
        <div class="lists" data-test="board-left">
          <strong data-test="board-verdict">{t('board.closed')}</strong>
          <Offers {screen} />
        </div>
      {:else}
        <Call {screen} />
      {/if}
      <div class="lists">
        {#if progress.stage !== 'closed' || trades.length === 0}<Offers {screen} />{/if}
        {#if trades.length > 0}<Trades {screen} most={progress.stage === 'closed' ? 5 : 1} />{/if}
      </div>
    </div>
    <ol>
      {#each stages as { stage } (stage)}
        <li aria-current={stage === progress.stage ? 'step' : undefined}>{t(`trading.stage.${stage}`)}</li>
      {/each}
    </ol>
    <p class="keys muted">{t('board.keys')}</p>
  </div>
{:else}
  <ListState state={board.error ? 'failed' : 'loading'} detail={board.error} />
{/if}

<style>
  /* Everything is measured in em of this size, so the board fills any projector, 4:3 or 16:9. */
  .board {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.7em;
    min-height: 0;
    padding: 0.8em 1.2em;
    font-size: min(2vw, 3.55vh);
    line-height: 1.2;
  }

  /* For the coordinator, not for the room. */
  .keys {
    position: fixed;
    right: var(--space-2);
    bottom: var(--space-1);
    font-size: var(--text-sm);
  }

  .doubtful .halves {
    opacity: 0.3;
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1em;
  }

  h1 {
    font-size: 1.9em;
  }

  .heading p {
    order: 1;
    width: 100%;
    font-size: 0.85em;
  }

  time {
    font-size: 1.5em;
    font-weight: 600;
  }

  .practice {
    padding: 0.3em 0.6em;
    border-radius: 0.2em;
    background: var(--warn);
    color: var(--on-solid);
    font-size: 0.8em;
    text-transform: uppercase;
  }

  .halves {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    gap: 1.2em;
    min-height: 0;
  }

  .lists {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    overflow: hidden;

    & :global(h2) {
      margin-bottom: 0.3em;
      color: var(--muted);
      font-size: 0.8em;
      letter-spacing: 0.06em;
      text-transform: uppercase;
    }

    & :global(td) {
      height: auto;
      padding: 0.2em 0.35em;
    }

    & :global(.who) {
      width: 100%;
      max-width: 0;
    }

    & :global(.under) {
      font-size: 0.72em;
    }

    & :global(.price) {
      font-size: 1.45em;
      font-weight: 650;
    }
  }

  ol {
    display: flex;
    gap: 0.2em;
    padding: 0;
    list-style: none;
  }

  li {
    flex: 1;
    padding-top: 0.25em;
    border-top: 0.2em solid var(--line-strong);
    color: var(--muted);
    font-size: 0.9em;
  }

  li[aria-current] {
    border-color: var(--accent);
    color: var(--text);
    font-weight: 650;
  }
</style>
