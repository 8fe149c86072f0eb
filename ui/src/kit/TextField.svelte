<!-- @component A labelled line of text. Figures are typed here as text too: only the backend reads a number. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';
  import type { Labelled } from './types';

  interface Props extends Labelled, Omit<HTMLInputAttributes, 'value' | 'type'> {
    value: string;
    /** Never `number`, whose value the mouse wheel changes. */
    type?: 'text' | 'password' | 'search' | 'email' | 'url' | 'time';
    /** Shown inside the box, at the right: a unit or a difference. */
    suffix?: string;
    large?: boolean;
    element?: HTMLInputElement;
    'data-test'?: string;
  }

  let {
    value = $bindable(),
    element = $bindable(),
    type = 'text',
    suffix,
    large = false,
    label,
    hideLabel,
    aside,
    hint,
    error,
    locked,
    'data-test': test,
    ...rest
  }: Props = $props();

  let suffixWidth = $state(0);
</script>

<Field {label} {hideLabel} {aside} {hint} {error} {locked} {test}>
  {#snippet children(control)}
    <div class="box">
      <input
        autocomplete="off"
        spellcheck="false"
        readonly={Boolean(locked)}
        {...rest}
        {...control}
        {type}
        class:large
        style:padding-right={suffix ? `${suffixWidth}px` : undefined}
        bind:value
        bind:this={element}
      />
      {#if suffix}<span bind:offsetWidth={suffixWidth}>{suffix}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .box {
    position: relative;
    display: flex;
    align-items: center;
  }

  .large {
    height: 44px;
    font-size: var(--text-2xl);
    font-weight: 600;
  }

  span {
    position: absolute;
    right: 0;
    padding-inline: var(--space-2) 10px;
    color: var(--muted);
    font-size: var(--text-sm);
    pointer-events: none;
  }
</style>
