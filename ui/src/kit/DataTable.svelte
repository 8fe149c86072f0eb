<!-- @component A sortable list of any length that draws only the rows in view. It fills a flex column. -->
<script lang="ts" generics="Row">
  import { untrack, type Snippet } from 'svelte';
  import { locale } from '../i18n';
  import ColumnHeading from './ColumnHeading.svelte';
  import ListState from './ListState.svelte';
  import { steady } from './steady';
  import { ROW_HEIGHT, rowAfterKey, sortRows, visibleRange, type Column, type Part, type Sort } from './table';

  interface Props {
    label: string;
    rows: readonly Row[];
    /** Where `rows` are only the part in view of a list that the backend keeps and sorts. */
    part?: Part;
    columns: readonly Column<Row>[];
    rowKey: (row: Row) => string | number;
    /** The key of the chosen row, which the choice follows when rows move. */
    selected?: string | number | null;
    sort?: Sort;
    /** A click or an arrow key. */
    onselect?: (row: Row) => void;
    /** A double click or Enter. */
    onactivate?: (row: Row) => void;
    /** One click is enough, where a row only leads somewhere. */
    activateOnClick?: boolean;
    /** Shown while there are no rows: a ListState that says why. */
    empty?: Snippet;
    'data-test'?: string;
  }

  let {
    label,
    rows,
    part,
    columns,
    rowKey,
    selected = $bindable(),
    sort = $bindable(),
    onselect,
    onactivate,
    activateOnClick = false,
    empty,
    'data-test': test,
  }: Props = $props();

  const LEAST_WIDTH = 96;
  const id = $props.id();

  let grid = $state<HTMLElement>();
  let scrollTop = $state(0);
  let size = $state<DOMRectReadOnly>();

  const height = $derived(size?.height ?? 0);
  const sorted = $derived.by(() => {
    const column = columns.find((column) => column.id === sort?.column);
    return sort && column ? sortRows(rows, column, sort.descending, locale()) : rows;
  });
  const first = $derived(part?.offset ?? 0);
  const total = $derived(part?.total ?? sorted.length);
  const inView = $derived(visibleRange(total, scrollTop, height));
  const start = $derived(Math.max(inView.start, first));
  const end = $derived(Math.max(start, Math.min(inView.end, first + sorted.length)));
  const found = $derived(sorted.findIndex((row) => rowKey(row) === selected));
  const chosen = $derived(found < 0 ? -1 : first + found);
  const tracks = $derived(columns.map(trackOf).join(' '));
  const leastWidth = $derived(columns.reduce((sum, column) => sum + (column.width ?? LEAST_WIDTH), 0));

  /** The row that a key has led to, until it arrives. */
  let awaited = $state<number>();

  $effect(() => {
    const range = inView;
    untrack(() => part?.onview(range.start, range.end));
  });

  $effect(() => {
    const row = awaited === undefined ? undefined : sorted[awaited - first];
    if (row !== undefined) untrack(() => select(row));
  });

  function trackOf(column: Column<Row>): string {
    return column.width ? `${column.width}px` : `minmax(${LEAST_WIDTH}px, ${column.grow ?? 1}fr)`;
  }

  function select(row: Row) {
    awaited = undefined;
    selected = rowKey(row);
    onselect?.(row);
  }

  function click(row: Row) {
    select(row);
    if (activateOnClick) onactivate?.(row);
  }

  function reveal(index: number) {
    if (!grid) return;
    const top = index * ROW_HEIGHT;
    // The heading takes up one row of the view.
    const leastScroll = top + 2 * ROW_HEIGHT - height;
    grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, leastScroll));
    scrollTop = grid.scrollTop;
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.target !== grid || event.altKey || event.ctrlKey || event.metaKey) return;
    const index = event.key === 'Enter' ? chosen : rowAfterKey(event.key, awaited ?? chosen, total, height);
    if (index === undefined || index < 0 || index >= total) return;
    const row = sorted[index - first];
    event.preventDefault();
    event.stopPropagation();
    reveal(index);
    if (row === undefined) awaited = index;
    else if (event.key !== 'Enter') select(row);
    else if (!event.repeat) onactivate?.(row);
  }
</script>

<div class="table" class:vacant={rows.length === 0} data-test={test}>
  <div
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={total + 1}
    aria-activedescendant={chosen >= start && chosen < end ? `${id}-${chosen}` : undefined}
    style:--tracks={tracks}
    style:--least-width="{leastWidth}px"
    bind:this={grid}
    bind:contentRect={size}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
    {onkeydown}
  >
    <div role="row" class="headings" aria-rowindex={1}>
      {#each columns as column (column.id)}<ColumnHeading {column} {test} bind:sort />{/each}
    </div>
    <div role="rowgroup" style:height="{total * ROW_HEIGHT}px" style:padding-top="{start * ROW_HEIGHT}px">
      {#each sorted.slice(start - first, end - first) as row, offset (rowKey(row))}
        {@const index = start + offset}
        <!-- The grid holds the focus and takes the keys for all its rows. -->
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          role="row"
          id="{id}-{index}"
          aria-rowindex={index + 2}
          aria-selected={index === chosen}
          data-test={test && `${test}-row`}
          data-key={rowKey(row)}
          use:steady={index}
          onclick={() => click(row)}
          ondblclick={() => onactivate?.(row)}
        >
          {#each columns as column (column.id)}
            <div role="gridcell" class="truncate" class:figure={column.figure} title={column.text?.(row)}>
              {#if column.cell}{@render column.cell(row)}{:else}{column.text?.(row)}{/if}
            </div>
          {/each}
        </div>
      {/each}
    </div>
  </div>
  {#if rows.length === 0}
    {#if empty}{@render empty()}{:else}<ListState state="empty" />{/if}
  {/if}
</div>

<style>
  .table {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: calc(3 * var(--row-height));
    /* Even in a parent with no height of its own, no more than a screenful is drawn. */
    max-height: 100vh;
  }

  [role='grid'] {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }

  .vacant [role='grid'] {
    flex: none;
  }

  [role='row'] {
    position: relative;
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    min-width: var(--least-width);
    height: var(--row-height);
    border-bottom: 1px solid var(--line);
    cursor: default;
  }

  [role='row'].headings {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--panel);
  }

  [aria-selected='false']:hover {
    background: var(--hover);
  }

  [aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }

  [role='grid'][aria-activedescendant]:focus-visible {
    outline: none;
  }

  [role='grid']:focus-visible [aria-selected='true'] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  [role='gridcell'] {
    padding: 2px 10px;
  }
</style>
