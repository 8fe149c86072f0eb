<!-- @component Quantity, attribute, validity and stock, and under them what the stage locks or allows one way only. -->
<script lang="ts">
  import type { AssetLabel, TicketView } from '../../generated/desk';
  import { locale, t } from '../../i18n';
  import { Checkbox, lazy, Segmented, TextField } from '../../kit';
  import NumberInput from './NumberInput.svelte';
  import RemarkLine from './RemarkLine.svelte';
  import type { Ticket } from './ticket.svelte';

  const CommitmentPaper = lazy(() => import('../papers/CommitmentPaper.svelte'));

  let { ticket, view, label }: { ticket: Ticket; view: TicketView; label: AssetLabel } = $props();

  const { fields, permissions } = $derived(view);
  const { draft } = $derived(ticket);
  // A Partial order that may only become Partial has nowhere to go.
  const attributeChange = $derived(
    permissions.attribute === 'better_only' && view.order?.attribute === 'partial' ? 'locked' : permissions.attribute,
  );

  const limits = $derived.by(() => {
    const changes = {
      price: permissions.price,
      quantity: permissions.quantity,
      attribute: fields.attribute && permissions.attribute,
      validity: fields.validity && permissions.validity,
    };
    const shown = ['price', 'quantity', 'attribute', 'validity'] as const;
    const listed = (names: string[]) => new Intl.ListFormat(locale()).format(names);
    const locked = shown.filter((field) => changes[field] === 'locked').map((field) => t(`ticket.field.${field}`));
    const oneWay = shown.flatMap((field) =>
      changes[field] === 'better_only' && field !== 'validity' ? t(`ticket.one_way.${field}`, { side: view.side }) : [],
    );
    return [
      locked.length > 0 && t('ticket.locked', { fields: listed(locked), stage: view.stage }),
      oneWay.length > 0 && t('ticket.one_way', { changes: listed(oneWay) }),
    ].filter(Boolean);
  });
</script>

<div class="pair">
  <NumberInput
    label={t(
      view.order && view.order.traded !== view.order.quantity && view.order.remainder !== view.order.quantity
        ? 'ticket.total_quantity'
        : 'ticket.quantity',
    )}
    suffix={label.unit}
    locked={permissions.quantity === 'locked'}
    box={fields.quantity}
    input={draft.quantity}
    onchange={(quantity) => ticket.edit({ quantity })}
    test="ticket-quantity"
  />
  {#if fields.attribute}
    <Segmented
      label={t('ticket.attribute')}
      options={(['partial', 'total'] as const).map((value) => ({ value, label: t(`trading.attribute.${value}`) }))}
      disabled={attributeChange === 'locked'}
      bind:value={
        () => (attributeChange !== 'locked' && draft.attribute) || (fields.attribute ?? 'partial'),
        (attribute) => ticket.edit({ attribute })
      }
      data-test="ticket-attribute"
    />
  {/if}
</div>

{#if fields.validity}
  <TextField
    label={t('ticket.validity')}
    readonly={permissions.validity === 'locked'}
    error={fields.validity.unreadable ? t('ticket.validity.unreadable') : null}
    bind:value={
      () => (permissions.validity === 'locked' ? null : draft.validity) ?? fields.validity?.text ?? '',
      (validity) => ticket.edit({ validity })
    }
    data-test="ticket-validity"
  />
{/if}

{#if fields.in_stock !== null}
  <Checkbox
    label={t('ticket.in_stock')}
    hint={t('ticket.in_stock.hint')}
    disabled={view.order !== null}
    bind:checked={() => fields.in_stock ?? true, (in_stock) => ticket.edit({ in_stock })}
    data-test="ticket-in-stock"
  />
  {#if !fields.in_stock && !view.order}
    <div class="row">
      <CommitmentPaper asset={label.id} client={view.client?.code} quantity={fields.quantity.value} unit={label.unit} />
    </div>
  {/if}
{/if}

{#if limits.length > 0}
  <RemarkLine
    lock
    remark={{ text: limits.join(' '), tone: 'neutral', citation: view.stage_rule }}
    test="ticket-locks"
  />
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: var(--space-2);
  }
</style>
