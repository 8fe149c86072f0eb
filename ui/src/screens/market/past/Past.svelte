<!-- @component What has happened so far: the chart, the trades, each move, and this product's earlier prices. -->
<script lang="ts">
  import { remembered, type Watched } from '../../../backend';
  import type { HistoryView, SessionScreen } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { ListState, Tabs } from '../../../kit';
  import Chart from './Chart.svelte';
  import Moves from './Moves.svelte';
  import PastPrices from './PastPrices.svelte';
  import Tape from './Tape.svelte';

  type Tab = 'chart' | 'trades' | 'moves' | 'prices';

  /** From this width on, the chart has a place of its own beside the tabs. */
  const WIDE = 1080;
  const FIRST_TABS = { single: 'chart', double: 'trades', direct: 'moves' } as const;

  let { screen, history, at }: { screen: SessionScreen; history: Watched<HistoryView>; at?: number } = $props();

  const chosen = remembered<Partial<Record<string, Tab>>>('market.past-tabs', {});
  let width = $state(0);

  const { label, book, trades } = $derived(screen);
  const wide = $derived(width >= WIDE);
  const wanted = $derived(chosen.current[book.type] ?? FIRST_TABS[book.type]);
  const tab = $derived(wide && wanted === 'chart' ? 'moves' : wanted);
  const tabs = $derived(
    (['chart', 'trades', 'moves', 'prices'] as const)
      .filter((value) => !wide || value !== 'chart')
      .map((value) => ({
        value,
        label: t(`market.tab.${value}`),
        count: value === 'trades' ? trades.length : undefined,
      })),
  );
  const upToNow = <Item extends { at: number }>(items: Item[]) =>
    at === undefined ? items : items.filter((item) => item.at <= at);
</script>

{#snippet panel(shown: Tab)}
  {#if shown === 'trades'}<Tape {trades} {label} />
  {:else if !history.current}<ListState state={history.error ? 'failed' : 'loading'} detail={history.error} />
  {:else if shown === 'chart'}<Chart {screen} points={upToNow(history.current.points)} {at} />
  {:else if shown === 'moves'}<Moves moves={upToNow(history.current.moves)} {label} />
  {:else}<PastPrices prices={history.current.past_prices} {label} />{/if}
{/snippet}

<div class={['past', book.type]} bind:clientWidth={width}>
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

<style>
  .past {
    display: flex;
    flex: 1 0 0;
    gap: var(--space-4);
    min-height: 132px;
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
