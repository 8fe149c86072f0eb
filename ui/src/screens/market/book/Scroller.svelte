<!-- @component A table that scrolls under its headings, by keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, test, children }: { label: string; test?: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0" data-test={test}>{@render children()}</div>

<style>
  div {
    flex: 1 1 auto;
    min-width: 0;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
    white-space: nowrap;

    & :global(thead th) {
      position: sticky;
      top: 0;
      z-index: 1;
      height: 26px;
      background: var(--bg);
    }

    & :global(:is(td, th)) {
      padding-inline: var(--space-2);
    }
  }
</style>
