<!-- @component A few words in the middle of the window, where there is no screen to show. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Logo } from '../../kit';

  let { title, detail, children }: { title: string; detail?: string; children?: Snippet } = $props();
</script>

<div class="stack" role="status" data-test="waiting">
  <Logo size={44} />
  <h1>{title}</h1>
  {#if detail}<p class="muted">{detail}</p>{/if}
  {@render children?.()}
</div>

<style>
  div {
    align-items: center;
    max-width: 520px;
    margin: auto;
    text-align: center;
  }
</style>
