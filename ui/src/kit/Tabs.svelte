<!-- @component A strip of tabs over a panel that fills the rest. Each tab's `data-test` name is NAME-VALUE. -->
<script lang="ts" generics="Value extends string">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../format';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly { value: Value; label: string; count?: number }[];
    onchange?: (value: Value) => void;
    /** Shown at the right of the strip. */
    actions?: Snippet;
    /** The panel of the chosen tab. */
    children: Snippet;
    'data-test'?: string;
  }

  let { label, value = $bindable(), tabs, onchange, actions, children, 'data-test': test }: Props = $props();

  const id = $props.id();

  function choose(chosen: Value) {
    value = chosen;
    onchange?.(chosen);
  }

  function move(event: KeyboardEvent, from: number) {
    const targets: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    const tab = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (!tab) return;
    event.preventDefault();
    choose(tab.value);
    document.getElementById(`${id}-${tab.value}`)?.focus();
  }
</script>

<div class="tabs">
  <div class="strip">
    <div role="tablist" aria-label={label}>
      {#each tabs as tab, index (tab.value)}
        <button
          type="button"
          role="tab"
          id="{id}-{tab.value}"
          aria-selected={tab.value === value}
          aria-controls={id}
          tabindex={tab.value === value ? 0 : -1}
          data-test={test && `${test}-${tab.value}`}
          onclick={() => choose(tab.value)}
          onkeydown={(event) => move(event, index)}
        >
          {tab.label}
          {#if tab.count !== undefined}<span>{formatCount(tab.count)}</span>{/if}
        </button>
      {/each}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  <div {id} role="tabpanel" aria-labelledby="{id}-{value}">{@render children()}</div>
</div>

<style>
  .tabs,
  [role='tabpanel'] {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  [role='tabpanel'] {
    overflow: auto;
  }

  .strip {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    border-bottom: 1px solid var(--line);
  }

  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 34px;
    padding-inline: 10px;
    outline-offset: -2px;
    color: var(--muted);
    font-weight: 500;
  }

  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }

  span {
    padding-inline: 5px;
    border-radius: var(--radius-lg);
    background: var(--hover);
    font-size: var(--text-xs);
  }
</style>
