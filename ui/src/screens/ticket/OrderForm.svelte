<!-- @component The order's fields, what they come to, and the button that sends exactly that. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { useCommands } from '../../app';
  import { app, clock } from '../../backend';
  import { formatCountdown } from '../../format';
  import type { SessionScreen, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button, lazy, Segmented } from '../../kit';
  import { momentText } from '../../trading';
  import ClientPicker from './ClientPicker.svelte';
  import FuelOffer from './FuelOffer.svelte';
  import OtherTerms from './OtherTerms.svelte';
  import Preview from './Preview.svelte';
  import PriceInput from './PriceInput.svelte';
  import RemarkLine from './RemarkLine.svelte';
  import type { Ticket } from './ticket.svelte';
  import { intentText, resultRemark, verdictRemark } from './wording';

  const MissingPapers = lazy(() => import('../deals/file/MissingPapers.svelte'));

  let { ticket, view, screen }: { ticket: Ticket; view: TicketView; screen: SessionScreen } = $props();

  const { label, asset } = $derived(screen);
  const { verdict, permissions, fields } = $derived(view);
  const editable = $derived(
    [permissions.price, permissions.quantity, permissions.attribute, permissions.validity].some(
      (it) => it !== 'locked',
    ),
  );
  const changedMeanwhile = $derived(verdict.type === 'refused' && verdict.refusal.reason.code === 'order_changed');

  const consequences = $derived.by(() => {
    const effect = view.preview?.effect;
    const { end } = screen.progress.schedule;
    if (view.role === 'initiator' && asset.kind !== 'delta_t') {
      const until = end === null ? '' : t('ticket.note.until', { time: momentText(end, clock.second, label.zone) });
      return [until, t('ticket.note.ceiling_binds')].join(' ');
    }
    const deltaT = effect?.starts_delta_t && screen.terms.delta_t_seconds;
    return [
      effect?.standing.type !== 'ended' &&
        !(effect?.can_be_withdrawn ?? (permissions.withdraw || !view.order)) &&
        t('ticket.note.no_withdrawal'),
      deltaT && t('ticket.note.delta_t', { length: formatCountdown(deltaT * 1000) }),
    ]
      .filter(Boolean)
      .join(' ');
  });

  // Not the form's own submission, which a button that is disabled until the check arrives would swallow.
  function keydown(event: KeyboardEvent) {
    if (!(event.target instanceof HTMLInputElement) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Escape') ticket.clear();
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (!event.repeat) ticket.submit();
  }

  // The price is ready for the first key, unless the broker is typing somewhere else.
  onMount(() => {
    if (view.order && document.activeElement?.matches('body, nav button')) ticket.focusPrice();
  });

  useCommands(() => {
    const group = t('ticket.group');
    return [
      {
        id: 'ticket.send',
        label: t('ticket.key.send'),
        hint: t('ticket.hint.send'),
        keys: 'Enter',
        disabled: !editable,
        group,
      },
      { id: 'ticket.clear', label: t('ticket.key.clear'), keys: 'Escape', group },
    ];
  });
</script>

<!-- The fields take the keys; the group only hears of them. -->
<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="stack form" role="group" aria-label={t('ticket.group')} onkeydown={keydown}>
  {#if !view.order}
    {#if view.sides.length > 1}
      <Segmented
        label={t('ticket.side')}
        hideLabel
        options={view.sides.map((value) => ({ value, label: t(`trading.side.${value}`) }))}
        bind:value={() => ticket.draft.side ?? view.side, (side) => ticket.edit({ side })}
        data-test="ticket-side"
      />
    {/if}
    <ClientPicker {ticket} {view} {label} />
  {/if}
  {#if fields.fuel && asset.special?.type === 'fuel_cards'}
    <FuelOffer {ticket} boxes={fields.fuel} terms={asset.special.terms} {label} />
  {/if}
  <PriceInput {ticket} {view} {screen} />
  <OtherTerms {ticket} {view} {label} />
  {#if view.preview}<Preview preview={view.preview} {view} {label} />{/if}

  {#if editable}
    <div class="stack sending">
      <div class="remarks" aria-live="polite">
        {#if ticket.result}
          <RemarkLine remark={resultRemark(ticket.result, label)} test="ticket-outcome" />
        {/if}
        {#if !ticket.result || !app.live || verdict.type === 'stopped'}
          <RemarkLine remark={verdictRemark(verdict, label)} test="ticket-verdict" />
        {/if}
      </div>
      {#if verdict.type === 'refused' && verdict.refusal.reason.code === 'documents_required' && view.client}
        <MissingPapers missing={verdict.refusal.reason.missing} client={view.client} {label} />
      {/if}
      {#if changedMeanwhile}
        <Button wide onclick={() => ticket.acknowledge()} data-test="ticket-acknowledge">
          {t('ticket.acknowledge')}
        </Button>
      {/if}
      <Button
        variant="primary"
        size="large"
        wide
        keys={verdict.type === 'ready' ? 'Enter' : undefined}
        disabled={verdict.type !== 'ready'}
        onclick={() => ticket.submit()}
        data-test="ticket-send"
      >
        {#if verdict.type === 'ready'}{intentText(verdict.command, view, label)}
        {:else}{t(verdict.type === 'unconfirmed' ? 'ticket.send.unconfirmed' : 'ticket.send')}{/if}
      </Button>
    </div>
    {#if consequences}
      <RemarkLine remark={{ text: consequences, tone: 'neutral', citation: screen.terms.trading }} />
    {/if}
  {:else if ticket.result}
    <RemarkLine remark={resultRemark(ticket.result, label)} test="ticket-outcome" />
  {/if}
</div>

<style>
  .form {
    gap: 10px;
  }

  /* In a short window the button stays in sight while the fields scroll. */
  .sending {
    position: sticky;
    bottom: calc(-1 * var(--space-3));
    gap: 6px;
    padding-block: 2px;
    background: var(--panel);
  }

  /* Two lines are kept free, so that the button does not move as the verdict changes. */
  .remarks {
    display: grid;
    align-content: end;
    min-height: 34px;
  }
</style>
