<!-- @component An asset's documents and clarifications, for a screen that has only its code. -->
<script lang="ts">
  import { ListState } from '../../../kit';
  import { followDeal } from '../page/deal.svelte';
  import Notices from './Notices.svelte';

  let { asset }: { asset: string } = $props();

  const deal = followDeal(() => asset);
</script>

{#if deal.current}
  <Notices deal={deal.current} />
{:else}
  <ListState state={deal.error ? 'failed' : 'loading'} detail={deal.error} />
{/if}
