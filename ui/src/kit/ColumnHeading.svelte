<!-- @component The heading of a DataTable's column. Clicks go round: rising, falling, the order given. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Column, Sort } from './table';

  let { column, sort = $bindable(), test }: { column: Column<Row>; sort?: Sort; test?: string } = $props();

  const direction = $derived.by(() => {
    if (sort?.column !== column.id) return undefined;
    return sort.descending ? 'descending' : 'ascending';
  });

  function sortNext() {
    sort = direction === 'descending' ? undefined : { column: column.id, descending: direction === 'ascending' };
  }
</script>

<div role="columnheader" aria-sort={direction} class:figure={column.figure}>
  {#if column.sortBy}
    <button type="button" data-test={test && `${test}-sort-${column.id}`} onclick={sortNext}>
      <span class="truncate">{column.label}</span>
      {#if direction === 'ascending'}<ArrowUp size={12} />{:else if direction}<ArrowDown size={12} />{/if}
    </button>
  {:else}
    <span class={column.hideLabel ? 'visually-hidden' : 'truncate'}>{column.label}</span>
  {/if}
</div>

<style>
  div,
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
  }

  div {
    padding-inline: 10px;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }

  button {
    height: 24px;
  }

  .figure,
  .figure button {
    flex-direction: row-reverse;
  }

  button:hover,
  [aria-sort] {
    color: var(--text);
  }
</style>
