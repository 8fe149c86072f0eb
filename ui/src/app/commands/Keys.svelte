<!-- @component A command's keys. -->
<script lang="ts">
  import { Kbd } from '../../kit';
  import { keyCaps } from './chord';
  import { keysOf, type Command } from './registry.svelte';

  let { command, most }: { command: Command; most?: number } = $props();
</script>

<span>
  {#each keyCaps(keysOf(command)).slice(0, most) as keys (keys)}<Kbd {keys} />{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: var(--space-1);
  }
</style>
