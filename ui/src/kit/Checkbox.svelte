<!-- @component A labelled tick box. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'type' | 'checked' | 'onchange'> {
    label: string;
    hint?: string;
    checked: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, hint, checked = $bindable(), onchange, ...rest }: Props = $props();
</script>

<label>
  <input {...rest} type="checkbox" bind:checked onchange={(event) => onchange?.(event.currentTarget.checked)} />
  <span class:muted={rest.disabled}>
    {label}
    {#if hint}<span class="hint muted small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: var(--space-2);
    width: fit-content;
  }

  input {
    margin-top: 1px;
  }

  .hint {
    display: block;
  }
</style>
