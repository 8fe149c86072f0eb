<!-- @component Which of the firm's orders the ticket is on, or a new one. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { useCommands } from '../../app';
  import type { AssetLabel, OrderRow, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button, Select } from '../../kit';
  import { termsText } from '../../trading';
  import type { Ticket } from './ticket.svelte';

  const NEW = '';

  let { ticket, view, label }: { ticket: Ticket; view: TicketView; label: AssetLabel } = $props();

  const { order, client } = $derived(view);
  const others = $derived(view.open_orders.filter(({ id }) => id !== order?.id));
  const orders = $derived(order && others.length === view.open_orders.length ? [order, ...others] : view.open_orders);

  function describe(one: OrderRow): string {
    const side = t(`trading.side.${one.side}`);
    return [one.bidder.client?.code, side, termsText(one.remainder, one.price, label)].join(' · ');
  }

  const turnTo = (id: string) => ticket.turnTo(id === NEW ? { type: 'new' } : { type: 'order', order: id });
  const next = () => orders[(orders.findIndex(({ id }) => id === order?.id) + 1) % orders.length]?.id ?? NEW;

  useCommands(() => {
    const group = t('ticket.group');
    const disabled = !order || !view.takes_new_order;
    return [
      { id: 'ticket.new', label: t('ticket.title.new'), keys: 'Ctrl+N', disabled, run: () => turnTo(NEW), group },
      {
        id: 'ticket.next',
        label: t('ticket.key.next'),
        keys: 'F6',
        disabled: others.length === 0,
        run: () => turnTo(next()),
        group,
      },
    ];
  });
</script>

{#if others.length > 0}
  <Select
    label={t('ticket.order')}
    hideLabel
    options={[
      ...(order && !view.takes_new_order ? [] : [{ value: NEW, label: t('ticket.title.new') }]),
      ...orders.map((one) => ({ value: one.id, label: describe(one) })),
    ]}
    bind:value={() => order?.id ?? NEW, turnTo}
    data-test="ticket-order"
  />
{/if}
{#if order && client}
  <div class="row spread">
    <p class="truncate" data-test="ticket-for"><strong>{client.code}</strong> {client.name}</p>
    {#if view.takes_new_order}
      <Button size="small" icon={Plus} onclick={() => turnTo(NEW)} data-test="ticket-new">{t('ticket.new')}</Button>
    {/if}
  </div>
{/if}
