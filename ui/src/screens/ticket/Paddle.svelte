<!-- @component The outcry's paddle: one button and one key, for the price that it names and no other. -->
<script lang="ts">
  import Hand from '@lucide/svelte/icons/hand';
  import { useCommands } from '../../app';
  import type { AssetLabel, OrderRow, Verdict } from '../../generated/desk';
  import type { Auction } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Kbd } from '../../kit';
  import { priceText, priceUnit, quantityText } from '../../trading';
  import RemarkLine from './RemarkLine.svelte';
  import type { Ticket } from './ticket.svelte';
  import { resultRemark, verdictRemark } from './wording';

  /** A hand that was already on its way for the last price arrives within this time. */
  const ARMING_MS = 700;

  interface Props {
    ticket: Ticket;
    verdict: Verdict;
    order: OrderRow;
    auction: Auction;
    label: AssetLabel;
  }

  let { ticket, verdict, order, auction, label }: Props = $props();

  const command = $derived(verdict.type === 'ready' && verdict.command.type === 'raise' ? verdict.command : null);
  const price = $derived(command?.price ?? auction.price);
  let armedFor = $state<string>();
  const armed = $derived(armedFor === price);

  $effect(() => {
    const announced = price;
    const timer = setTimeout(() => (armedFor = announced), ARMING_MS);
    return () => clearTimeout(timer);
  });

  function raise(event?: MouseEvent) {
    if (command && armed && (event?.detail ?? 0) < 2) void ticket.send('send', command, false);
  }

  const refused = $derived.by(() => {
    const remark = ticket.result && resultRemark(ticket.result, label);
    return remark?.tone === 'good' ? undefined : remark;
  });

  useCommands(() => [
    {
      id: 'ticket.raise',
      label: t('ticket.key.raise'),
      hint: t('ticket.hint.raise'),
      group: t('ticket.group'),
      keys: 'F9',
      run: () => raise(),
    },
  ]);
</script>

<!-- A new button for each price: a press that began on the last one cannot end on this. -->
{#key price}
  <button
    type="button"
    class:raised={order.paddle === 'raised'}
    disabled={!command}
    data-settling={armed ? undefined : ''}
    onclick={raise}
    onkeydown={(event) => event.repeat && event.preventDefault()}
    data-test="paddle"
  >
    <span class="row"><Hand size={18} />{t(`ticket.paddle.${order.paddle ?? 'in'}`)}</span>
    <strong>{priceText(order.paddle === 'out' ? order.price : price, label)}</strong>
    <span class="row small">
      {priceUnit(label)} · {t('ticket.paddle.terms', {
        side: order.side,
        quantity: quantityText(order.remainder, label),
      })}
      {#if command}<Kbd keys="F9" />{/if}
    </span>
  </button>
{/key}

<div aria-live="polite">
  {#if refused}
    <RemarkLine remark={refused} test="ticket-outcome" />
  {:else if command}
    <RemarkLine remark={{ text: t('ticket.paddle.binds'), tone: 'neutral' }} />
  {:else if order.paddle !== 'raised'}
    <RemarkLine remark={verdictRemark(verdict, label)} test="ticket-verdict" />
  {/if}
</div>

<style>
  button {
    display: grid;
    flex: none;
    justify-items: center;
    gap: var(--space-1);
    padding: var(--space-5) var(--space-3);
    border: 2px solid transparent;
    border-radius: var(--radius-lg);
    background: var(--accent);
    color: var(--on-solid);
    font-size: var(--text-lg);
    font-weight: 600;
  }

  strong {
    font-size: var(--text-hero);
    line-height: 1.1;
  }

  button[data-settling]:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
    cursor: wait;
  }

  button:disabled {
    background: var(--hover);
    color: var(--muted);
    cursor: not-allowed;
  }

  button.raised {
    border-color: var(--good);
    background: var(--good-soft);
    color: var(--good);
  }
</style>
