<!-- @component The label, hint, error and lock around a control, which spreads the attributes that it is handed. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import type { Labelled } from './types';

  interface Props extends Labelled {
    /** The control's `data-test` name. Its notes are NAME-error, NAME-locked and NAME-hint. */
    test?: string;
    children: Snippet<[{ id: string; 'aria-describedby': string; 'aria-invalid': boolean; 'data-test'?: string }]>;
  }

  let { label, hideLabel = false, aside, hint, error, locked, test, children }: Props = $props();

  const id = $props.id();
</script>

{#snippet note(kind: string, words: string | Snippet)}
  <span data-test={test && `${test}-${kind}`}>
    {#if typeof words === 'string'}{words}{:else}{@render words()}{/if}
  </span>
{/snippet}

<div class="field">
  <div class={['heading', { 'visually-hidden': hideLabel }]}>
    <label for={id}>{label}</label>
    {#if aside}<span>{aside}</span>{/if}
  </div>
  {@render children({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': Boolean(error), 'data-test': test })}
  <div id="{id}-notes" aria-live="polite">
    {#if error}
      <p class="bad"><CircleAlert size={12} />{@render note('error', error)}</p>
    {/if}
    {#if locked}
      <p><Lock size={12} />{@render note('locked', locked)}</p>
    {:else if hint && !error}
      <p>{@render note('hint', hint)}</p>
    {/if}
  </div>
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .heading {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    margin-bottom: var(--space-1);
  }

  .heading,
  p {
    font-size: var(--text-sm);
  }

  .heading,
  p:not(.bad) {
    color: var(--muted);
  }

  p {
    display: flex;
    gap: 5px;
    margin-top: var(--space-1);
  }

  p > :global(svg) {
    margin-top: 2px;
  }
</style>
