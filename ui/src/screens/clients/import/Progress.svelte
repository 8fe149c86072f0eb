<!-- @component How far a long job has come. Without `of`, only that it is under way: an endless bar would take the processor from the job. -->
<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';

  let { text, done, of }: { text: string; done?: number; of?: number } = $props();
</script>

<p class="card row" role="status" data-test="import-progress">
  {#if of}<progress value={done} max={of} aria-label={text}></progress>{:else}<Hourglass size={16} />{/if}
  {text}
</p>

<style>
  p {
    gap: var(--space-3);
    padding-block: var(--space-2);
  }

  progress {
    width: 240px;
    accent-color: var(--accent);
  }
</style>
