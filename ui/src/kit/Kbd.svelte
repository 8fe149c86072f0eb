<!-- @component A key or a chord, such as "F2" or "Ctrl K". -->
<script lang="ts">
  let { keys }: { keys: string } = $props();

  const onMac = navigator.userAgent.includes('Macintosh');
</script>

<kbd>{onMac ? keys.replace('Ctrl', '⌘').replace('Alt', '⌥') : keys}</kbd>

<style>
  kbd {
    display: inline-block;
    flex: none;
    min-width: 18px;
    padding: 0 var(--space-1);
    border: 1px solid color-mix(in srgb, currentcolor 35%, transparent);
    border-radius: var(--radius-sm);
    font: 500 var(--text-xs) / 15px var(--font);
    text-align: center;
    white-space: nowrap;
  }
</style>
