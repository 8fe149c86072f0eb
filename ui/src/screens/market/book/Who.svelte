<!-- @component Whose order it is. The firm's own opens on the ticket, and shows a command that has no answer yet. -->
<script lang="ts">
  import type { OrderRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { bidderText } from '../../../trading';
  import type { Picks } from './picks';

  let { order, picks }: { order: OrderRow; picks?: Picks } = $props();

  const text = $derived(bidderText(order.bidder));
</script>

<span class="row">
  {#if order.bidder.ours && picks}
    <button
      type="button"
      class="truncate"
      title="{order.bidder.client?.name} · {order.owner?.broker_name}"
      onclick={() => picks.order(order.id)}
      data-test="our-order"
    >
      <strong>{text}</strong>
    </button>
  {:else}
    <span class="truncate" title={text}>{text}</span>
  {/if}
  {#if order.owner?.unconfirmed}<Badge tone="warn" data-test="unconfirmed">{t('market.unconfirmed')}</Badge>{/if}
  {#if order.owner?.aloud}<Badge>{t('market.aloud')}</Badge>{/if}
  {#if !order.in_stock}<Badge>{t('market.no_stock')}</Badge>{/if}
</span>

<style>
  .row {
    overflow: hidden;
    gap: 6px;
  }

  button:hover {
    text-decoration: underline;
  }
</style>
