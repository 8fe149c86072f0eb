<!-- @component A labelled native list. While the value is null it asks for a choice. -->
<script lang="ts" generics="Value extends string, Held extends Value | null">
  import { t } from '../i18n';
  import Field from './Field.svelte';
  import type { Choice, Labelled } from './types';

  interface Props extends Labelled {
    value: Held;
    options: readonly Choice<Value>[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
    'data-test'?: string;
  }

  let { value = $bindable(), options, disabled = false, onchange, 'data-test': test, ...words }: Props = $props();

  function choose(chosen: Held) {
    value = chosen;
    if (chosen !== null) onchange?.(chosen);
  }
</script>

<Field {...words} {test}>
  {#snippet children(control)}
    <select {...control} disabled={disabled || Boolean(words.locked)} bind:value={() => value, choose}>
      {#if value === null}<option value={null} disabled>{t('kit.choose')}</option>{/if}
      {#each options as option (option.value)}
        <option value={option.value} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
