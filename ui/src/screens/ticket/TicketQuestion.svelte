<!-- @component The question before a doubtful order, a withdrawal, a finalize or an acceptance, with what follows from it. -->
<script lang="ts">
  import type { SessionScreen, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Notice } from '../../kit';
  import { clientText, isZero, priceText, quantityText, termsText, valueText } from '../../trading';
  import Confirmation from './Confirmation.svelte';
  import type { Question, Ticket } from './ticket.svelte';
  import { intentText } from './wording';

  interface Props {
    ticket: Ticket;
    question: Question;
    view: TicketView;
    screen: SessionScreen;
  }

  let { ticket, question, view, screen }: Props = $props();

  const { label, standing } = $derived(screen);
  const { order, client, side } = $derived(view);
  const gets = $derived(standing?.type === 'initiator' ? standing.gets : null);
</script>

<Confirmation
  title={t(`ticket.confirm.title.${question.purpose}`)}
  action={intentText(question.command, view, label)}
  doubts={question.doubts}
  {label}
  onconfirm={() => void ticket.confirm()}
  onclose={() => (ticket.question = undefined)}
>
  {#if client}<p>{t('ticket.confirm.client', { client: clientText(client) })}</p>{/if}
  {#if question.purpose === 'finalize'}
    {#if gets && !isZero(gets.quantity)}
      <p data-test="confirm-gets">
        {t('ticket.confirm.gets', {
          side,
          ceiling: priceText(order?.price, label),
          quantity: quantityText(gets.quantity, label),
          price: priceText(gets.mean_price, label),
          value: valueText(gets.value, label),
        })}
      </p>
    {:else}
      <Notice tone="warn" data-test="confirm-gets">{t('ticket.confirm.gets_nothing')}</Notice>
    {/if}
    {#if view.preview?.at_most}
      <Notice tone="warn" data-test="confirm-at-most">
        {t('ticket.confirm.at_most', { quantity: quantityText(view.preview.at_most, label) })}
      </Notice>
    {/if}
    <p class="muted">{t('ticket.confirm.finalize', { many: screen.terms.many_initiators })}</p>
  {:else if question.purpose === 'withdraw' && order}
    <p>{t(`trading.side.${side}`)} · {termsText(order.remainder, order.price, label)}</p>
    {#if label.kind === 'direct'}<Notice tone="warn">{t('ticket.confirm.ends_negotiation')}</Notice>
    {:else if !view.takes_new_order}<Notice tone="warn">{t('ticket.confirm.no_return')}</Notice>{/if}
  {:else if question.purpose === 'accept'}
    <p>{t('ticket.confirm.accept')}</p>
  {/if}
</Confirmation>
