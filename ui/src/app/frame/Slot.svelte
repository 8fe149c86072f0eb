<!-- @component What other areas have put into one place of the frame. -->
<script lang="ts">
  import { app } from '../../backend';
  import { SLOTS, type SlotName } from '../screens';

  let { name }: { name: SlotName } = $props();

  const connection = $derived(app.connection?.status.type === 'signed_out' ? undefined : app.connection?.number);
</script>

{#if app.me && connection}
  {#key connection}
    {#each SLOTS[name] as Part, place (place)}
      <svelte:boundary onerror={reportError}><Part /></svelte:boundary>
    {/each}
  {/key}
{/if}
