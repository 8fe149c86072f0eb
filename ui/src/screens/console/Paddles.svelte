<!-- @component Recording the paddles raised in the room: one click, or a ring number and Enter. -->
<script lang="ts">
  import { useCommands } from '../../app';
  import { app } from '../../backend';
  import type { AssetLabel } from '../../generated/desk';
  import type { Paddles, Seat } from '../../generated/office';
  import { t } from '../../i18n';
  import { Form, TextField } from '../../kit';
  import { PADDLE_TONES, priceText } from '../../trading';
  import { refusalText } from '../rules';
  import CallOutcome from './CallOutcome.svelte';
  import { Sender } from './send.svelte';

  let { paddles, label }: { paddles: Paddles; label: AssetLabel } = $props();

  /** A hand already on its way when the price changes was moved by the price before. */
  const SETTLING_MS = 700;

  const sender = new Sender();
  const price = $derived(paddles.price);

  let typed = $state('');
  let box = $state<HTMLInputElement>();
  let note = $state<{ text: string; good: boolean }>();
  /** The price that has been on the screen long enough to be read. */
  let readPrice = $state<string>();
  /** That price, as it was when the press or the typing began. */
  let meant: string | undefined;

  $effect(() => {
    const shown = price;
    const timer = setTimeout(() => (readPrice = shown), SETTLING_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!document.activeElement?.closest('input, select, dialog')) box?.focus();
  });

  function type(text: string) {
    if (typed === '' || !text.startsWith(typed)) meant = readPrice;
    typed = text;
  }

  async function raise({ raise: call, ring_number: number }: Seat, forPrice: string | undefined) {
    const values = { number, price: priceText(price, label) };
    if (forPrice !== price) {
      note = { text: t('console.paddles.moved_on', values), good: false };
    } else if (call.type === 'refused') {
      note = { text: refusalText(call.refusal.reason, label), good: false };
    } else {
      note = undefined;
      if (await sender.send(call.action)) note = { text: t('console.paddles.recorded', values), good: true };
    }
  }

  // It does not wait for the answer: the next paddle is already up.
  function raiseTyped() {
    const number = typed.trim();
    const seat = paddles.seats.find((seat) => String(seat.ring_number) === number);
    typed = '';
    if (seat) void raise(seat, meant);
    else if (number) note = { text: t('console.paddles.unknown', { number }), good: false };
  }

  function click(event: MouseEvent, seat: Seat) {
    // A click made with the keyboard has no count, and no press before it.
    if (event.detail <= 1) void raise(seat, event.detail === 0 ? readPrice : meant);
  }

  useCommands(() => [
    {
      id: 'paddle-number',
      label: t('console.paddles.number'),
      group: t('console.title'),
      keys: 'F2',
      hint: t('console.paddles.hint'),
      run: () => box?.focus(),
    },
  ]);
</script>

<section class="stack" data-test="paddles" data-ready={readPrice === price}>
  <div class="row spread">
    <h2 class="eyebrow">{t('console.paddles')}</h2>
    <strong class="price" data-test="paddles-price">{priceText(price, label)}</strong>
  </div>
  <Form onsubmit={raiseTyped}>
    <TextField
      label={t('console.paddles.number')}
      hideLabel
      placeholder={t('console.paddles.number')}
      suffix="F2 · Enter"
      inputmode="numeric"
      bind:value={() => typed, type}
      bind:element={box}
      data-test="paddle-number"
    />
  </Form>
  <div class="seats">
    {#each paddles.seats as seat (seat.order)}
      {@const refusal = seat.raise.type === 'refused' ? seat.raise.refusal.reason : undefined}
      <button
        type="button"
        disabled={refusal !== undefined || !app.live}
        aria-disabled={readPrice !== price || undefined}
        data-tone={PADDLE_TONES[seat.paddle]}
        data-test="seat"
        onpointerdown={() => (meant = readPrice)}
        onkeydown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
        onclick={(event) => click(event, seat)}
      >
        <span class="number">{seat.ring_number}</span>
        <span class="words grow">
          <span class="truncate">{seat.firm}</span>
          <span class="state small truncate" title={refusal && refusalText(refusal, label)}>
            {#if !refusal}
              {t('console.paddles.raise', { price: priceText(price, label) })}
            {:else if seat.paddle === 'in'}
              {refusalText(refusal, label)}
            {:else}
              {t(`trading.paddle.${seat.paddle}`)}
            {/if}
          </span>
        </span>
      </button>
    {/each}
  </div>
  <p class={['note small', note?.good ? 'good' : 'warn']} role="status" data-test="paddles-note">{note?.text}</p>
  <CallOutcome {sender} {label} />
</section>

<style>
  section {
    gap: var(--space-2);
  }

  .price {
    font-size: var(--text-2xl);
  }

  .seats {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    height: 44px;
    padding-inline: var(--space-2);
    border: 1px solid var(--line-control);
    border-radius: var(--radius);
    background: var(--raised);
    text-align: left;
  }

  button:hover:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  button[aria-disabled] {
    border-style: dashed;
  }

  button:disabled {
    border-color: transparent;
    background: var(--tone-soft);
    cursor: not-allowed;
  }

  .number {
    min-width: 28px;
    font-size: var(--text-2xl);
    font-weight: 700;
    text-align: center;
  }

  .words {
    display: grid;
  }

  .state {
    color: var(--accent);
  }

  button:disabled .state {
    color: var(--tone);
  }

  .note {
    min-height: 17px;
  }
</style>
