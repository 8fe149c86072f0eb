<!-- @component The ticket's column: the order, and whatever its procedure and stage let the broker do with it. -->
<script lang="ts">
  import { attempt, outcomeText } from '../../app';
  import { act } from '../../backend';
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Badge, Button, ListState, toast } from '../../kit';
  import { termsText } from '../../trading';
  import AutoImprove from './AutoImprove.svelte';
  import OrderActions from './OrderActions.svelte';
  import OrderChoice from './OrderChoice.svelte';
  import OrderForm from './OrderForm.svelte';
  import Paddle from './Paddle.svelte';
  import Preview from './Preview.svelte';
  import RemarkLine from './RemarkLine.svelte';
  import type { Ticket } from './ticket.svelte';
  import TicketQuestion from './TicketQuestion.svelte';
  import { refusalRemark, resultRemark } from './wording';

  let { ticket, screen }: { ticket: Ticket; screen: SessionScreen } = $props();

  const { view } = $derived(ticket);
  const { label, progress } = $derived(screen);
  const isCeiling = $derived(view?.role === 'initiator');

  const title = $derived.by(() => {
    if (!view || view.closed) return 'closed';
    if (view.raise) return 'paddle';
    if (!view.order) return isCeiling ? 'initiator' : 'new';
    if (isCeiling) return 'ceiling';
    return view.permissions.price === 'better_only' ? 'improve' : 'maintain';
  });

  function takeOver(order: string) {
    return attempt(async () => {
      const refused = outcomeText(await act({ type: 'take_over', asset: label.id, order }));
      if (refused) toast(refused, 'bad');
    });
  }
</script>

<div class="place island">
  <aside aria-label={t('ticket.group')} data-test="ticket">
    {#if view}
      {@const { order, closed } = view}
      <!-- It scrolls in a short window, and may hold nothing else that takes the focus. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="body stack" tabindex={closed ? 0 : undefined}>
        <div class="row spread">
          <h2 class="eyebrow" data-test="ticket-title">{t(`ticket.title.${title}`)}</h2>
          <div class="row">
            {#if isCeiling && !closed && label.kind !== 'delta_t'}<Badge>{t('ticket.secret')}</Badge>
            {:else if order || (!closed && view.sides.length === 1)}<Badge>{t(`trading.side.${view.side}`)}</Badge>{/if}
          </div>
        </div>
        <OrderChoice {ticket} {view} {label} />

        {#if closed}
          {#if order}<p class="terms">{termsText(order.quantity, order.price, label)}</p>{/if}
          <RemarkLine lock remark={{ ...refusalRemark(closed, label), tone: 'neutral' }} test="ticket-closed" />
          {#if order && view.may_take_over}
            <Button wide onclick={() => takeOver(order.id)} data-test="ticket-take-over">
              {t('ticket.take_over')}
            </Button>
          {/if}
          {#if ticket.result}<RemarkLine remark={resultRemark(ticket.result, label)} test="ticket-outcome" />{/if}
        {:else if view.raise && order && progress.auction}
          <Paddle {ticket} verdict={view.raise} {order} auction={progress.auction} {label} />
          {#if view.preview}<Preview preview={view.preview} {view} {label} />{/if}
        {:else}
          <OrderForm {ticket} {view} {screen} />
        {/if}
      </div>

      {#if !closed && (view.automation || view.accept || view.withdraw || view.finalize)}
        <div class="foot stack">
          <OrderActions {ticket} {view} {screen} />
          {#if view.automation && order}
            {#key order.id}<AutoImprove {ticket} panel={view.automation} {order} {label} />{/key}
          {/if}
        </div>
      {/if}
      {#if ticket.question}<TicketQuestion {ticket} question={ticket.question} {view} {screen} />{/if}
    {:else if ticket.error}
      <ListState state="failed" detail={ticket.error} />
    {:else if progress.stage === 'closed'}
      <ListState state="empty" title={t('ticket.over')} />
    {:else}
      <ListState state="loading" />
    {/if}
  </aside>
</div>

<style>
  .place {
    flex: none;
    width: clamp(300px, 23vw, 380px);
  }

  aside {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .body {
    flex: 1;
    gap: 10px;
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
  }

  .terms {
    font-size: var(--text-xl);
    font-weight: 600;
  }

  .foot {
    gap: var(--space-2);
    padding: 10px var(--space-4) var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
