<!-- @component One direction to a session: its values, checked while they are typed, and a button that says what it sends. -->
<script lang="ts">
  import { assetFaultText } from '../../app';
  import { app } from '../../backend';
  import { watchConsole } from '../../backend/console';
  import type { AssetLabel } from '../../generated/desk';
  import type { DirectionKind, DirectionLocks } from '../../generated/office';
  import { language, t } from '../../i18n';
  import { Button, Dialog, Form, Notice, toast } from '../../kit';
  import { priceUnit } from '../../trading';
  import HoursFacts from './HoursFacts.svelte';
  import HoursFields from './HoursFields.svelte';
  import { Sender } from './send.svelte';
  import type { Texts } from './sheet';
  import SheetField from './SheetField.svelte';
  import StepsFields from './StepsFields.svelte';

  interface Props {
    label: AssetLabel;
    kind: DirectionKind;
    locks: DirectionLocks;
    onclose: () => void;
  }

  let { label, kind, locks, onclose }: Props = $props();

  const id = $props.id();
  const texts = $state<Texts>({});
  const sender = new Sender();
  const checked = watchConsole(() => ({
    type: 'direction',
    asset: label.id,
    draft: { kind, texts },
    language: language(),
  }));
  const form = $derived(checked.current);
  const lock = $derived(locks.directions[kind]);

  async function send() {
    if (!form?.direction || !checked.settled) return;
    const done = t(`console.${kind}.done`, { asset: label.id });
    if (!(await sender.send({ type: 'direct', asset: label.id, direction: form.direction }))) return;
    toast(done, 'good');
    onclose();
  }
</script>

<!-- Drawn once its fields are known, so that the first of them takes the focus. -->
{#if form}
  {@const sheet = { texts, slots: form.slots, test: 'direction' }}
  <Dialog title="{t(`console.${kind}`)} · {label.product}" {onclose} data-test="direction">
    <Form {id} onsubmit={send}>
      <p class="muted">{t(`console.${kind}.effect`)}</p>
      {#if kind === 'reschedule'}
        <HoursFields {sheet} zone={label.zone} />
      {:else if kind === 'set_steps'}
        <StepsFields
          {sheet}
          suffix={priceUnit(label)}
          finalLocked={locks.final_step ? assetFaultText(locks.final_step) : undefined}
        />
      {:else}
        <SheetField {sheet} field="entry_deadline" />
        <SheetField {sheet} field="reason" hint={t('console.reason.hint')} />
      {/if}
      {#if form.schedule && (kind === 'reschedule' || kind === 'move_entry_deadline')}
        <div class="card"><HoursFacts schedule={form.schedule} zone={label.zone} /></div>
      {/if}
      {#if sender.error}
        <Notice tone="bad" data-test="direction-failure">{sender.error}</Notice>
      {:else if lock && !sender.busy}
        <Notice tone="warn">{assetFaultText(lock)}</Notice>
      {/if}
    </Form>
    {#snippet footer()}
      <Button onclick={onclose}>{t('console.back')}</Button>
      <Button
        type="submit"
        form={id}
        variant={kind === 'cancel' ? 'danger' : 'primary'}
        disabled={!form.direction || !app.live}
        busy={sender.busy || !checked.settled}
        data-test="direction-send"
      >
        {t(`console.${kind}.send`, { asset: label.id })}
      </Button>
    {/snippet}
  </Dialog>
{/if}
