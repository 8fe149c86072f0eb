<!-- @component An amount, price or quantity, read by Rust. Where the text has two readings, as 1.234 has, it asks which. -->
<script lang="ts">
  import { readNumber, writeNumber } from '../backend/typed';
  import { formatPrice } from '../format';
  import type { TypedNumber } from '../generated/app';
  import { t } from '../i18n';
  import Button from './Button.svelte';
  import { whileReading } from './reading';
  import TextField from './TextField.svelte';
  import type { Labelled } from './types';

  interface Props extends Labelled {
    /** A decimal such as "1234.5"; "" while the box is empty; null while it holds no one number. */
    value: string | null;
    /** The least that are shown when the value is set from outside. */
    decimals?: number;
    suffix?: string;
    placeholder?: string;
    /** Each reading on offer is NAME-reading. */
    'data-test'?: string;
  }

  let { value = $bindable(), decimals = 2, error, hint, 'data-test': test, ...rest }: Props = $props();

  let text = $state('');
  let reading = $state.raw<TypedNumber>({ type: 'empty' });
  let editing = $state(false);
  let element = $state<HTMLInputElement>();
  /** The value that the text stands for. */
  let held: string | null = '';
  let turn = 0;

  const complaint = $derived.by(() => {
    if (reading.type === 'either') return error ? question : null;
    return reading.type === 'unreadable' && !editing ? t('kit.amount_unreadable') : error;
  });

  $effect(() => {
    if (value !== null && value !== held) whileReading(show(value));
  });

  async function show(next: string) {
    const mine = ++turn;
    held = next;
    const written = next && (await writeNumber(next, decimals));
    if (mine !== turn) return;
    text = written;
    reading = next ? { type: 'one', value: next } : { type: 'empty' };
  }

  async function read(next: string) {
    const mine = ++turn;
    text = next;
    const answer = await readNumber(next);
    if (mine !== turn) return;
    reading = answer;
    held = answer.type === 'one' ? answer.value : answer.type === 'empty' ? '' : null;
    value = held;
  }

  function pick(chosen: string) {
    value = chosen;
    element?.focus();
  }
</script>

{#snippet question()}
  {t('kit.amount_which')}
  {#each reading.type === 'either' ? reading.values : [] as one, index (one)}
    <Button size="small" onclick={() => pick(one)} data-test={test && `${test}-reading`}>
      {formatPrice(one, index === 0 ? 2 : 4)}
    </Button>&ensp;
  {/each}
{/snippet}

<TextField
  {...rest}
  inputmode="decimal"
  hint={reading.type === 'either' ? question : hint}
  error={complaint}
  bind:value={() => text, (next) => whileReading(read(next))}
  bind:element
  onfocus={() => (editing = true)}
  onblur={() => (editing = false)}
  data-test={test}
/>
