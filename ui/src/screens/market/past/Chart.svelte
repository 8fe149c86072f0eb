<!-- @component The session as steps: the best offer, my order, the ceiling, and the trades. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { clock, preferences } from '../../../backend';
  import type { ChartPoint, SessionScreen } from '../../../generated/desk';
  import { language, t } from '../../../i18n';
  import { ListState } from '../../../kit';
  import { LINES, plotData, plotOptions } from './plot';

  /** Between changes, the lines are drawn on this often. */
  const EXTEND_MS = 5000;

  let { screen, points, at }: { screen: SessionScreen; points: ChartPoint[]; at?: number } = $props();

  let element = $state<HTMLElement>();
  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<uPlot>();

  const { book } = $derived(screen);
  const proposed = $derived(book.type === 'single' && book.ceiling?.proposed ? book.ceiling.price : null);
  // An outcry's sealed hour would squeeze its auction into the last pixels.
  const from = $derived(screen.stages[0]?.starts ?? 0);
  const until = $derived(at ?? screen.progress.closed_at ?? Math.ceil(clock.second / EXTEND_MS) * EXTEND_MS);
  const data = $derived(plotData(points, from, until, proposed));
  const drawn = $derived(LINES.filter((_, index) => data[index + 1]?.some((value) => value !== null)));
  const look = $derived(`${preferences().theme} ${language()}`);

  $effect(() => {
    void look;
    if (!element) return;
    const made = untrack(() => element && new uPlot(plotOptions(element, screen.label), data, element));
    plot = made;
    return () => made?.destroy();
  });
  $effect(() => plot?.setSize({ width, height }));
  $effect(() => plot?.setData(data));
</script>

{#if drawn.length === 0}
  <ListState state="empty" title={t('market.no_prices')} />
{:else}
  <div class="chart grow" data-test="chart">
    <ul class="row wrap small">
      {#each drawn as { line, colour, dash } (line)}
        <li style:color="var({colour})" data-test="chart-{line}">
          <span class={[line, { dash }]}></span>{t(`market.line.${line}`, {
            book: book.type,
            proposed: proposed !== null,
          })}
        </li>
      {/each}
    </ul>
    <div class="area grow" bind:clientWidth={width} bind:clientHeight={height}>
      <div role="img" aria-label={t('market.chart')} bind:this={element}></div>
    </div>
  </div>
{/if}

<style>
  .chart {
    display: flex;
    flex-direction: column;
  }

  ul {
    gap: 0 var(--space-4);
    padding: var(--space-1) var(--space-2) 0;
    list-style: none;
  }

  span {
    display: inline-block;
    width: 14px;
    margin-right: 6px;
    border-top: 2px solid;
    vertical-align: middle;
  }

  .dash {
    border-top-style: dashed;
  }

  .trade {
    width: 8px;
    border: 4px solid;
    border-radius: 50%;
  }

  .area {
    position: relative;
    overflow: hidden;

    & > div {
      position: absolute;
    }
  }
</style>
