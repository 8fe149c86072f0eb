<!-- @component One of the ticket's numbers. Rust reads it, and where it has two readings the broker picks one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatPrice } from '../../format';
  import type { Input, NumberBox } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button, TextField } from '../../kit';
  import { picked } from './ticket.svelte';

  interface Props {
    label: string;
    box: NumberBox;
    input: Input | null;
    onchange: (input: Input) => void;
    /** An arrow key: +1 for up, and whether Shift was held. */
    onarrow?: (direction: 1 | -1, far: boolean) => void;
    hideLabel?: boolean;
    aside?: string;
    hint?: string;
    suffix?: string;
    placeholder?: string;
    large?: boolean;
    locked?: boolean;
    element?: HTMLInputElement;
    test: string;
  }

  let { box, input, onchange, onarrow, hint, locked = false, element = $bindable(), test, ...rest }: Props = $props();

  const text = $derived(input?.type === 'typed' && !locked ? input.text : box.text);
  // The trouble may still be that of the text before the last key.
  const trouble = $derived(box.text === text ? box.trouble : null);

  // A value that the terminal put there is replaced by the next key, never added to.
  $effect(() => {
    void text;
    untrack(() => input?.type !== 'typed' && document.activeElement === element && element.select());
  });

  function arrow(event: KeyboardEvent) {
    const direction = ({ ArrowUp: 1, ArrowDown: -1 } as const)[event.key];
    if (!direction || !onarrow || locked || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onarrow(direction, event.shiftKey);
  }

  function choose(reading: string) {
    onchange(picked(reading));
    element?.focus();
  }
</script>

{#snippet question()}
  {t('kit.amount_which')}
  {#each trouble?.type === 'ambiguous' ? trouble.readings : [] as reading, index (reading)}
    <Button size="small" onclick={() => choose(reading)} data-test="{test}-reading">
      {formatPrice(reading, index === 0 ? 2 : 4)}
    </Button>&ensp;
  {/each}
{/snippet}

<TextField
  {...rest}
  inputmode="decimal"
  readonly={locked}
  hint={trouble?.type === 'ambiguous' ? question : hint}
  error={trouble?.type === 'unreadable' ? t('kit.amount_unreadable') : null}
  bind:value={() => text, (typed) => onchange({ type: 'typed', text: typed })}
  bind:element
  onkeydown={arrow}
  data-test={test}
/>
