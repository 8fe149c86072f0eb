<!-- @component What has happened so far: the chart, the trades, each move, and this product's earlier prices. -->
<script lang="ts">
  import { remembered } from '../../../backend';
  import { watchDesk } from '../../../backend/desk';
  import type { HistoryPart, SessionScreen } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Later, lazy, ListState, Tabs } from '../../../kit';
  import type { Sight } from '../sight.svelte';
  import Tape from './Tape.svelte';

  type Tab = 'chart' | 'trades' | 'moves' | 'prices';

  /** From this width on, the chart has a place of its own beside the tabs. */
  const WIDE = 1080;
  const FIRST_TABS = { single: 'chart', double: 'trades', direct: 'moves' } as const;
  const Chart = lazy(() => import('./Chart.svelte'));
  const Moves = lazy(() => import('./Moves.svelte'));
  const PastPrices = lazy(() => import('./PastPrices.svelte'));

  let { screen, sight, at }: { screen: SessionScreen; sight: Sight; at?: number } = $props();

  const chosen = remembered<Partial<Record<string, Tab>>>('market.past-tabs', {});
  let size = $state<DOMRectReadOnly>();

  const { label, book, trades, further_trades } = $derived(screen);
  const tradeCount = $derived(trades.length + further_trades);
  const wide = $derived((size?.width ?? 0) >= WIDE);
  const wanted = $derived(chosen.current[book.type] ?? FIRST_TABS[book.type]);
  const tab = $derived(wide && wanted === 'chart' ? 'moves' : wanted);
  const tabs = $derived(
    (['chart', 'trades', 'moves', 'prices'] as const)
      .filter((value) => !wide || value !== 'chart')
      .map((value) => ({
        value,
        label: t(`market.tab.${value}`),
        count: value === 'trades' ? tradeCount : undefined,
      })),
  );
  const watchPart = (only: HistoryPart, isShown: () => boolean) =>
    watchDesk(() => (isShown() ? { type: 'history', asset: label.id, only } : null));
  const histories = {
    chart: watchPart('points', () => wide || tab === 'chart'),
    moves: watchPart('moves', () => tab === 'moves'),
    prices: watchPart('past_prices', () => tab === 'prices'),
  };
  const upToNow = <Item extends { at: number }>(items: Item[]) =>
    at === undefined ? items : items.filter((item) => item.at <= at);
</script>

{#snippet panel(shown: Tab)}
  {@const history = shown === 'trades' ? undefined : histories[shown]}
  {#if !history}<Tape {trades} further={further_trades} {sight} {label} />
  {:else if !history.current}<ListState state={history.error ? 'failed' : 'loading'} detail={history.error} />
  {:else if shown === 'chart'}<Chart {screen} points={upToNow(history.current.points)} {at} />
  {:else if shown === 'moves'}<Moves moves={upToNow(history.current.moves)} since={history.current.since} {label} />
  {:else}<PastPrices prices={history.current.past_prices} {label} />{/if}
{/snippet}

<div class={['past island', book.type]} bind:contentRect={size}>
  <Later>
    <div class="halves">
      {#if wide}<div class="half">{@render panel('chart')}</div>{/if}
      <div class="half">
        <Tabs
          label={t('market.past')}
          {tabs}
          bind:value={() => tab, (next) => (chosen.current = { ...chosen.current, [book.type]: next })}
          data-test="past"
        >
          {@render panel(tab)}
        </Tabs>
      </div>
    </div>
  </Later>
</div>

<style>
  .past {
    flex: 1 0 0;
    min-height: 132px;
  }

  .halves {
    display: flex;
    gap: var(--space-4);
  }

  .double {
    flex-grow: 2;
    min-height: 116px;
  }

  .half {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
  }
</style>
