<!-- @component One order's new values, its withdrawal or its final ceiling, as its broker called them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { app } from '../../backend';
  import { watchConsole } from '../../backend/console';
  import type { AssetLabel, OrderRow } from '../../generated/desk';
  import type { AloudCall, AloudDraft } from '../../generated/office';
  import { language, t } from '../../i18n';
  import { Button, Form, Segmented, toast } from '../../kit';
  import { bidderText, changesText, commandText, priceUnit } from '../../trading';
  import { Cite, refusalText } from '../rules';
  import CallOutcome from './CallOutcome.svelte';
  import { Sender } from './send.svelte';
  import SheetField from './SheetField.svelte';

  let { order, label, ondone }: { order: OrderRow; label: AssetLabel; ondone: () => void } = $props();

  const asSeen = (): AloudDraft => ({
    order: order.id,
    version: order.owner?.version ?? null,
    texts: {},
    attribute: null,
  });

  let draft = $state(untrack(asSeen));
  let confirming = $state(false);

  const sender = new Sender();
  const checked = watchConsole(() => ({ type: 'aloud', asset: label.id, draft, language: language() }));
  const form = $derived(checked.current);
  const changes = $derived(form ? changesText(form.to, label) : '');
  const refusal = $derived(form?.amend?.type === 'refused' ? form.amend.refusal.reason : undefined);
  const frozen = $derived(form?.permissions.price === 'locked' && form.permissions.quantity === 'locked');
  /** Ends the order's part for good, so it takes a second press. */
  const last = $derived(form?.finalize ?? form?.withdraw);

  async function record(call: AloudCall | null | undefined) {
    if (call?.type !== 'ready' || call.action.type !== 'record_aloud' || !checked.settled) return;
    const told = t('console.aloud.recorded', {
      who: bidderText(order.bidder),
      what: commandText(call.action.command, label),
    });
    // The order may trade whole and take this form with it before the answer comes.
    const finish = ondone;
    if (!(await sender.send(call.action))) return;
    toast(told, 'good');
    finish();
  }

  function focusFirst(fields: HTMLElement) {
    const first = fields.querySelector<HTMLInputElement>('input:not([readonly])');
    first?.focus();
    first?.select();
  }
</script>

{#if form}
  {@const sheet = { texts: draft.texts, slots: form.slots, test: 'aloud' }}
  {@const { permissions, citation } = form}
  {#snippet lock()}{t('console.aloud.locked')} <Cite {citation} />{/snippet}
  <Form onsubmit={() => record(form.amend)}>
    <p class="muted small">{t('console.aloud.broker', { broker: order.owner?.broker_name ?? '' })}</p>
    <div class="pair" {@attach focusFirst}>
      <SheetField
        {sheet}
        field="price"
        label={order.bidder.role === 'initiator' ? t('console.aloud.ceiling') : undefined}
        suffix={priceUnit(label)}
        locked={permissions.price === 'locked' ? lock : null}
      />
      <SheetField
        {sheet}
        field="quantity"
        suffix={label.unit}
        locked={permissions.quantity === 'locked' ? lock : null}
      />
    </div>
    {#if permissions.attribute !== 'locked'}
      <Segmented
        label={t('console.aloud.attribute')}
        hideLabel
        options={(['total', 'partial'] as const).map((value) => ({ value, label: t(`trading.attribute.${value}`) }))}
        bind:value={() => draft.attribute ?? order.attribute, (attribute) => (draft.attribute = attribute)}
        data-test="aloud-attribute"
      />
    {/if}
    {#if refusal && refusal.code !== 'no_change'}
      <p class="bad small" role="status" data-test="aloud-refusal">
        {refusalText(refusal, label)}
        {#if refusal.code === 'order_changed'}
          <Button variant="link" size="small" onclick={() => (draft = asSeen())}>{t('console.aloud.reload')}</Button>
        {/if}
      </p>
    {/if}
    {#if !frozen}
      <Button
        type="submit"
        variant="primary"
        disabled={form.amend?.type !== 'ready' || !app.live}
        busy={sender.busy || !checked.settled}
        data-test="aloud-send"
      >
        {changes ? t('console.aloud.send', { changes }) : t('console.aloud.unchanged')}
      </Button>
    {/if}
    {#if last}
      {@const step = form.finalize ? 'finalize' : 'withdraw'}
      <Button
        variant={confirming ? 'danger' : 'secondary'}
        disabled={last.type !== 'ready' || changes !== '' || !app.live}
        onclick={() => (confirming ? record(last) : (confirming = true))}
        onblur={() => (confirming = false)}
        data-test="aloud-{step}"
      >
        {t(confirming ? `console.aloud.${step}.confirm` : `console.aloud.${step}`)}
      </Button>
      {#if last.type === 'refused' && last.refusal.reason.code !== refusal?.code}
        <p class="muted small" data-test="aloud-{step}-locked">{refusalText(last.refusal.reason, label)}</p>
      {/if}
    {/if}
    <CallOutcome {sender} {label} />
  </Form>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: 3fr 2fr;
    gap: var(--space-2);
  }
</style>
