<!-- @component One titled part of the asset form. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, note, children }: { title: string; note?: string; children: Snippet } = $props();
</script>

<section class="stack">
  <div class="row spread wrap">
    <h2 class="eyebrow">{title}</h2>
    {#if note}<span class="muted small">{note}</span>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }

  /* Three fields to a line, so that they align from one part to the next. */
  section :global(.fields) {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(170px, 30%), 1fr));
    align-items: start;
    gap: var(--space-3);
  }
</style>
