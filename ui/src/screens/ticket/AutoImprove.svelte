<!-- @component Auto-improve's limit and step. It runs in Rust; this only starts and stops it. -->
<script lang="ts">
  import { attempt, useCommands } from '../../app';
  import { arm, disarm } from '../../backend/desk';
  import type { ArmFault, AssetLabel, AutoPanel, AutoPlan, Doubt, OrderRow } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Badge, Button, Form } from '../../kit';
  import { priceText } from '../../trading';
  import Confirmation from './Confirmation.svelte';
  import NumberInput from './NumberInput.svelte';
  import RemarkLine from './RemarkLine.svelte';
  import type { Ticket } from './ticket.svelte';
  import { refusalRemark, type Remark } from './wording';

  const TONES = { off: 'neutral', watching: 'good', at_limit: 'warn', behind_our_own: 'warn', halted: 'bad' } as const;

  let { ticket, panel, order, label }: { ticket: Ticket; panel: AutoPanel; order: OrderRow; label: AssetLabel } =
    $props();

  let limitBox = $state<HTMLInputElement>();
  let asked = $state.raw<{ plan: AutoPlan; doubts: Doubt[] }>();

  const stage = $derived(panel.state?.type ?? 'off');
  const running = $derived(stage !== 'off' && stage !== 'halted');
  const typed = $derived(ticket.draft.auto_limit !== null || ticket.draft.auto_step !== null);

  const remark = $derived.by((): Remark | undefined => {
    const { fault, state } = panel;
    if (fault && typed) return { text: faultText(fault), tone: 'bad' };
    if (state?.type === 'halted' && state.refusal) return refusalRemark(state.refusal, label);
    if (state && state.type !== 'watching')
      return { text: t(`ticket.auto.why.${state.type}`), tone: TONES[state.type] };
    return undefined;
  });

  function faultText(fault: ArmFault): string {
    return t(`ticket.auto.fault.${fault.type}`, {
      side: order.side,
      tick: 'tick' in fault ? priceText(fault.tick, label) : '',
    });
  }

  async function start(plan: AutoPlan | null | undefined, confirmed: boolean) {
    asked = undefined;
    if (!plan) return;
    const fault = await arm(label.id, order.id, plan, confirmed);
    if (fault?.type === 'needs_confirmation') asked = { plan, doubts: fault.doubts };
    else if (!fault) ticket.plan({ auto_limit: null, auto_step: null });
  }

  // The limit must be the one typed, not the one that was last checked.
  const submit = () => ticket.afterCheck(({ automation }) => void attempt(() => start(automation?.plan, false)));
  const stop = () => attempt(() => disarm(label.id, order.id));

  useCommands(() => {
    const group = t('ticket.group');
    return [
      { id: 'auto.limit', label: t('ticket.key.auto'), keys: 'F3', run: () => limitBox?.select(), group },
      { id: 'auto.stop', label: t('ticket.key.auto_stop'), keys: 'Shift+F3', disabled: !running, run: stop, group },
    ];
  });
</script>

<Form onsubmit={submit} aria-label={t('ticket.auto')} style="gap: 6px" data-test="auto">
  <div class="row spread">
    <h3 class="eyebrow">{t(panel.step ? 'ticket.auto' : 'ticket.auto.paddle')}</h3>
    <Badge tone={TONES[stage]} data-test="auto-state">{t(`ticket.auto.state.${stage}`)}</Badge>
  </div>
  <div class="fields">
    <NumberInput
      label={t('ticket.auto.limit', { side: order.side })}
      box={panel.limit}
      input={ticket.draft.auto_limit}
      onchange={(auto_limit) => ticket.plan({ auto_limit })}
      bind:element={limitBox}
      test="auto-limit"
    />
    {#if panel.step}
      <NumberInput
        label={t('ticket.auto.step')}
        box={panel.step}
        input={ticket.draft.auto_step}
        onchange={(auto_step) => ticket.plan({ auto_step })}
        test="auto-step"
      />
    {/if}
    <div class="buttons">
      {#if !running || typed}
        <Button type="submit" data-test="auto-start">{t(running ? 'ticket.auto.change' : 'ticket.auto.start')}</Button>
      {/if}
      {#if running}<Button variant="danger" onclick={stop} data-test="auto-stop">{t('ticket.auto.stop')}</Button>{/if}
    </div>
  </div>
  {#if remark}<RemarkLine {remark} test="auto-remark" />{/if}
</Form>

{#if asked}
  {@const { plan, doubts } = asked}
  <Confirmation
    title={t('ticket.confirm.title.auto')}
    action={t('ticket.auto.confirm', { limit: priceText(plan.limit, label) })}
    {doubts}
    {label}
    onconfirm={() => attempt(() => start(plan, true))}
    onclose={() => (asked = undefined)}
  />
{/if}

<style>
  .fields {
    display: flex;
    align-items: start;
    gap: 6px;

    & > :global(:first-child) {
      flex: 3 1 0;
    }

    & > :global(:nth-child(2):not(:last-child)) {
      flex: 2 1 0;
    }
  }

  .buttons {
    display: grid;
    gap: 6px;
    margin-top: 21px;
  }
</style>
