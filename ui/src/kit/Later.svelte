<!-- @component What a window's first frame can do without. Its place must be kept for it, so that nothing shifts. -->
<script lang="ts" module>
  let isDue = $state(false);

  export function drawTheRest(): void {
    isDue = true;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

{#if isDue}{@render children()}{/if}
