<!-- @component A choice among a few, all in view. Each segment's `data-test` name is NAME-VALUE. -->
<script lang="ts" generics="Value extends string">
  import type { Choice } from './types';

  interface Props {
    label: string;
    hideLabel?: boolean;
    value: Value;
    options: readonly Choice<Value>[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
    'data-test'?: string;
  }

  let { label, hideLabel, value = $bindable(), options, disabled, onchange, 'data-test': test }: Props = $props();

  const name = $props.id();
</script>

<fieldset {disabled} data-test={test}>
  <legend class={['muted small', { 'visually-hidden': hideLabel }]}>{label}</legend>
  <div>
    {#each options as option (option.value)}
      <label data-test={test && `${test}-${option.value}`}>
        <input
          type="radio"
          {name}
          value={option.value}
          disabled={option.disabled}
          bind:group={value}
          onchange={() => onchange?.(option.value)}
        />
        <span>{option.label}</span>
      </label>
    {/each}
  </div>
</fieldset>

<style>
  legend {
    margin-bottom: var(--space-1);
    padding: 0;
  }

  div {
    display: flex;
    gap: 2px;
    height: var(--control-height);
    padding: 2px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--field);
  }

  label {
    position: relative;
    display: flex;
    flex: 1;
  }

  label input[type='radio'] {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: 0;
    opacity: 0;
    cursor: pointer;
  }

  span {
    display: grid;
    flex: 1;
    place-content: center;
    padding-inline: 10px;
    border-radius: var(--radius-sm);
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }

  input:hover:enabled + span {
    color: var(--text);
  }

  input:checked + span {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--text);
  }

  input:focus-visible + span {
    outline: 2px solid var(--accent);
  }

  label input[type='radio']:disabled {
    cursor: not-allowed;
  }

  input:disabled:checked + span {
    background: var(--hover);
    box-shadow: inset 0 0 0 1px var(--line-control);
    color: var(--muted);
  }
</style>
