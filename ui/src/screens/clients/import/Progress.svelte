<!-- @component How far a long job has come. Without `of`, only that it is under way. -->
<script lang="ts">
  let { text, done, of }: { text: string; done?: number; of?: number } = $props();
</script>

<label class="card row" data-test="import-progress">
  {#if of}<progress value={done} max={of}></progress>{:else}<progress></progress>{/if}
  {text}
</label>

<style>
  label {
    gap: var(--space-3);
    padding-block: var(--space-2);
  }

  progress {
    width: 240px;
    accent-color: var(--accent);
  }
</style>
