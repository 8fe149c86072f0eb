<!-- @component Why something called aloud was not recorded, in the words that its broker would get. -->
<script lang="ts">
  import type { AssetLabel } from '../../generated/desk';
  import { Notice } from '../../kit';
  import { refusalText } from '../rules';
  import type { Sender } from './send.svelte';

  let { sender, label }: { sender: Sender; label: AssetLabel } = $props();

  const { outcome } = $derived(sender);
</script>

{#if sender.error}
  <Notice tone="bad" data-test="aloud-failure">
    {outcome?.type === 'refused' ? refusalText(outcome.refusal.reason, label) : sender.error}
  </Notice>
{/if}
