<!-- @component One step's form: what it is about, what follows from it, its fields, and a button that says what is sent. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { app } from '../../../backend';
  import { watchDeals } from '../../../backend/deals';
  import { formatMoney } from '../../../format';
  import type { Doubt } from '../../../generated/desk';
  import type { DealPage } from '../../../generated/office';
  import type { DealCommand } from '../../../generated/rules';
  import { language, t } from '../../../i18n';
  import { Button, Dialog, Form, Notice, Select, toast } from '../../../kit';
  import { priceUnit, termsText, valueText } from '../../../trading';
  import { Sender } from '../../console/send.svelte';
  import { fieldText, notesOf, type Texts } from '../../console/sheet';
  import SheetField from '../../console/SheetField.svelte';
  import { Confirmation } from '../../ticket';
  import { orderName } from '../page/deal.svelte';
  import { stepName, stepText } from '../words';
  import ProseField from './ProseField.svelte';
  import Refusal from './Refusal.svelte';
  import Subject from './Subject.svelte';

  interface Props {
    command: DealCommand;
    deal?: DealPage;
    about?: string;
    onclose: () => void;
    children?: Snippet;
  }

  let { command, deal, about, onclose, children }: Props = $props();

  const GRAVE: DealCommand['type'][] = ['cancel_remainder', 'report', 'attest', 'uphold', 'collect'];

  const texts = $state<Texts>({});
  const sender = new Sender();
  const checked = watchDeals(() => ({ type: 'step', command, texts, language: language() }));

  /** Enter was pressed, perhaps before the last key had been checked. */
  let wanted = $state(false);
  /** What awaits the second confirmation, as it was when that was asked for. */
  let doubted = $state.raw<{ ready: DealCommand; doubts: Doubt[]; action: string }>();

  const form = $derived(checked.current);
  const sheet = $derived({ texts, slots: form?.slots ?? {}, test: 'step' });
  const label = $derived(deal?.label);
  const figures = $derived(
    label &&
      (form?.trade
        ? termsText(form.trade.quantity, form.trade.price, label)
        : form?.amount && formatMoney(form.amount, label.currency)),
  );
  const sends = $derived([stepText(command), figures].filter(Boolean).join(' · '));
  const reserves = $derived(
    deal?.orders
      .filter((order) => order.status === 'reserve')
      .map(({ id, remainder, price }) => ({
        value: id,
        label: `${orderName(deal, id)} · ${termsText(remainder, price, deal.label)}`,
      })) ?? [],
  );

  $effect(() => {
    if (wanted && checked.settled) untrack(submit);
  });

  function submit() {
    wanted = false;
    if (!form?.command) return;
    if (form.doubts.length > 0) doubted = { ready: form.command, doubts: form.doubts, action: sends };
    else void send(form.command);
  }

  async function send(ready: DealCommand) {
    doubted = undefined;
    // The row behind the dialog may be gone by the time that the answer comes.
    const close = onclose;
    if (sender.busy || !(await sender.send({ type: 'deal', command: ready }))) return;
    toast(t('deals.done'), 'good');
    close();
  }
</script>

{#if form ?? checked.error}
  <Dialog title={stepText(command)} {onclose} data-test="step">
    <Form onsubmit={() => (wanted = true)}>
      {#if deal}<Subject {command} {deal} />{:else if about}<p><b>{about}</b></p>{/if}
      <p class="detail" data-test="step-detail">{t(`deals.step.${stepName(command)}.detail`)}</p>
      {#if 'hash' in command}<Notice tone="warn" data-test="not-qualified">{t('deals.not_qualified')}</Notice>{/if}
      {@render children?.()}
      <div class="columns">
        <SheetField {sheet} field="price" suffix={label && priceUnit(label)} />
        <SheetField {sheet} field="quantity" suffix={label?.unit} />
        <SheetField {sheet} field="day" />
        <SheetField {sheet} field="reference_price" suffix={label && priceUnit(label)} hint={t('deals.ceiling.hint')} />
        <SheetField {sheet} field="until" />
        <SheetField {sheet} field="invoice_number" />
        <SheetField {sheet} field="rate" suffix="%" />
        <SheetField {sheet} field="due_date" />
        <SheetField {sheet} field="exchange_share" suffix={label?.currency} hint={t('deals.exchange_share.hint')} />
      </div>
      <ProseField {sheet} field="text" />
      <ProseField {sheet} field="reason" />
      {#if sheet.slots.reserve}
        <Select
          label={fieldText('reserve')}
          options={[{ value: '', label: t('deals.reserve.in_rank') }, ...reserves]}
          {...notesOf(sheet.slots.reserve)}
          bind:value={() => texts.reserve ?? '', (order) => (texts.reserve = order)}
          data-test="step-reserve"
        />
      {/if}
      {#if form?.trade && label}
        <dl class="facts">
          <dt>{t('deals.value')}</dt>
          <dd data-test="step-value"><b>{valueText(form.trade.value, label)}</b></dd>
        </dl>
      {/if}
      {#if sender.error ?? checked.error}
        <Notice tone="bad" data-test="objection">{sender.error ?? checked.error}</Notice>
      {:else if form?.refusal && !sender.busy}
        <Notice tone="bad" data-test="objection"><Refusal refusal={form.refusal} {label} /></Notice>
      {/if}
      <div class="buttons row wrap">
        <Button onclick={onclose}>{t('deals.step.back')}</Button>
        <Button
          type="submit"
          variant={GRAVE.includes(command.type) ? 'danger' : 'primary'}
          busy={sender.busy || wanted}
          disabled={!app.live || (checked.settled && !form?.command)}
          data-test="submit"
        >
          {sends}
        </Button>
      </div>
    </Form>
  </Dialog>
{/if}
{#if doubted && label}
  <Confirmation
    title={t('ticket.confirm.title.send')}
    action={doubted.action}
    doubts={doubted.doubts}
    {label}
    onconfirm={() => doubted && send(doubted.ready)}
    onclose={() => (doubted = undefined)}
  />
{/if}

<style>
  .columns:not(:has(:global(input))) {
    display: none;
  }

  .buttons {
    justify-content: flex-end;
    padding-top: var(--space-1);
  }
</style>
