<!-- @component A table that scrolls under its headings, by keyboard too. A long one is drawn only as far as it is seen. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    label: string;
    test?: string;
    /** `undrawn` lines of `height` pixels follow the table. `onreach` is told how many, from the top, have come in sight. */
    lines?: { height: number; undrawn: number; onreach: (lines: number) => void };
    children: Snippet;
  }

  /** The reach moves by this many lines at a time, and at least one line ahead of the eye. */
  const STRIDE = 4;

  let { label, test, lines, children }: Props = $props();

  let box = $state<DOMRectReadOnly>();
  let scrollTop = $state(0);

  const height = $derived(box?.height ?? 0);
  const reach = $derived(lines && height ? Math.ceil((scrollTop + height) / lines.height / STRIDE) * STRIDE : 0);

  $effect(() => {
    if (reach) untrack(() => lines?.onreach(reach));
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  role="group"
  aria-label={label}
  tabindex="0"
  data-test={test}
  bind:contentRect={box}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
>
  {@render children()}
  {#if lines?.undrawn}<span style:height="{lines.undrawn * lines.height}px"></span>{/if}
</div>

<style>
  div {
    flex: 1 1 auto;
    min-width: 0;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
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

  span {
    display: block;
  }
</style>
