<!-- @component The frame of a whole screen: its title and actions, over a column that fills the rest. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    actions?: Snippet;
    children: Snippet;
    'data-test'?: string;
  }

  let { title, subtitle, actions, children, 'data-test': test }: Props = $props();
</script>

<div class="page stack" data-test={test}>
  <div class="row spread wrap">
    <div>
      <h1>{title}</h1>
      {#if subtitle}<p class="muted">{subtitle}</p>{/if}
    </div>
    {#if actions}<div class="row wrap">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</div>

<style>
  .page {
    flex: 1;
    height: 100%;
    padding: var(--space-4) 20px;
    overflow: auto;
  }
</style>
