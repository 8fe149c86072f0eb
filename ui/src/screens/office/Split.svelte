<!-- @component A list, and beside it the row that is chosen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    children: Snippet;
    /** Names the panel. Without it the list takes the whole width. */
    label: string | undefined;
    panel: Snippet;
    'data-test'?: string;
  }

  let { children, label, panel, 'data-test': test }: Props = $props();
</script>

<div class="split">
  <div class="list stack grow">{@render children()}</div>
  {#if label !== undefined}
    <!-- It scrolls, so the keyboard must be able to reach it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="panel card stack" aria-label={label} tabindex="0" data-test={test}>{@render panel()}</section>
  {/if}
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    gap: var(--space-4);
    min-height: 0;
    padding-top: var(--space-3);
  }

  .list {
    gap: var(--space-2);
  }

  .panel {
    flex: 0 0 clamp(320px, 32%, 480px);
    overflow: auto;
    overflow-wrap: anywhere;
    outline-offset: -2px;

    & > :global(*) {
      flex: none;
    }

    & :global(dt) {
      white-space: nowrap;
    }
  }
</style>
