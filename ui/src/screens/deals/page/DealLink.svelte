<!-- @component Under a closed session: the way to its deal, with the first thing that waits there. -->
<script lang="ts">
  import { go, route } from '../../../app';
  import { t } from '../../../i18n';
  import { Button, Notice } from '../../../kit';
  import Due from '../Due.svelte';
  import { errandText } from '../words';
  import { followDeal } from './deal.svelte';

  let { asset }: { asset: string } = $props();

  const followed = followDeal(() => asset);
  const deal = $derived(followed.current);
  const task = $derived(deal?.tasks[0]);
  const held = $derived(deal?.remainders.find((row) => row.end === null));
  const due = $derived(task ? task.due : (held?.until ?? null));
  const concerns = $derived(deal && (held ?? deal.contracts[0] ?? deal.orders.find((order) => order.guarantee)));
</script>

{#if deal && concerns}
  <Notice tone={task ? 'accent' : 'neutral'} data-test="deal-link">
    <p>
      {task ? errandText(task.errand) : t(held ? 'deals.link.held' : 'deals.link.closed')}
      {#if due !== null}· <Due at={due} zone={deal.label.zone} />{/if}
    </p>
    {#snippet actions()}
      {#if !route.pinned}
        <Button size="small" onclick={() => go('contracts', asset)} data-test="open-deal">
          {t('deals.link.open')}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
