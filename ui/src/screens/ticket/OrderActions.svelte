<!-- @component What can be done with an order besides changing it: accept the other side's terms, withdraw, finalize. -->
<script lang="ts">
  import { useCommands, type Command } from '../../app';
  import type { SessionScreen, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { termsText } from '../../trading';
  import type { Ticket } from './ticket.svelte';

  let { ticket, view, screen }: { ticket: Ticket; view: TicketView; screen: SessionScreen } = $props();

  const { book, label, terms } = $derived(screen);
  const theirs = $derived(book.type === 'direct' ? book[view.side === 'buy' ? 'sell' : 'buy'] : null);
  // Finalizing takes the ceiling that the exchange has, which must be the one on the screen.
  const unsent = $derived(
    ticket.touched && !(view.verdict.type === 'refused' && view.verdict.refusal.reason.code === 'no_change'),
  );

  const actions = $derived(
    [
      {
        purpose: 'accept' as const,
        keys: 'F9',
        text: t('ticket.accept', { terms: theirs ? termsText(theirs.quantity, theirs.price, label) : '' }),
      },
      { purpose: 'withdraw' as const, keys: 'Ctrl+Delete', text: t('trading.command.withdraw') },
      {
        purpose: 'finalize' as const,
        keys: 'F9',
        text: t(terms.many_initiators ? 'trading.command.finalize' : 'ticket.finalize'),
      },
    ].flatMap((action) => {
      const verdict = view[action.purpose];
      const disabled = verdict?.type !== 'ready' || (action.purpose === 'finalize' && unsent);
      return verdict ? { ...action, disabled, run: () => ticket.propose(action.purpose, verdict) } : [];
    }),
  );

  useCommands(() =>
    actions.map(({ purpose, keys, disabled, run }): Command => {
      const words = { label: t(`ticket.key.${purpose}`), hint: t(`ticket.hint.${purpose}`), group: t('ticket.group') };
      return { id: `ticket.${purpose}`, ...words, keys, disabled, run };
    }),
  );
</script>

{#each actions as { purpose, keys, text, disabled, run } (purpose)}
  {#if purpose === 'finalize' && unsent}<p class="muted small">{t('ticket.finalize.unsent')}</p>{/if}
  <Button
    wide
    variant={purpose === 'withdraw' ? 'danger' : 'secondary'}
    size={purpose === 'accept' ? 'large' : 'medium'}
    keys={keys.replace('+Delete', ' Del')}
    {disabled}
    onclick={run}
    data-test="ticket-{purpose}"
  >
    {text}
  </Button>
{/each}
