<!-- @component Picks one item out of many by searching. Leaving without a pick keeps the item that was there. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { t } from '../i18n';
  import Field from './Field.svelte';
  import { LatestSearch } from './search.svelte';
  import type { Labelled } from './types';

  interface Props extends Labelled {
    value: Item | null;
    /** Also asked with an empty query, on opening. */
    search: (query: string) => Promise<readonly Item[]>;
    itemKey: (item: Item) => string | number;
    itemLabel: (item: Item) => string;
    /** Drawn in the list in place of `itemLabel`. */
    option?: Snippet<[Item]>;
    placeholder?: string;
    /** Emptying the box clears the value, as in a filter. */
    clearable?: boolean;
    onchange?: (item: Item | null) => void;
    'data-test'?: string;
  }

  let {
    value = $bindable(),
    search,
    itemKey,
    itemLabel,
    option,
    placeholder,
    clearable = false,
    onchange,
    'data-test': test,
    ...words
  }: Props = $props();

  const STATUS_TEXTS = { searching: 'kit.searching', done: 'kit.no_match', failed: 'kit.search_failed' } as const;
  const LIST_HEIGHT = 240;
  const id = $props.id();
  const found = new LatestSearch<Item>();

  let input = $state<HTMLInputElement>();
  /** Where the box is while the list is open. The list is fixed to the window, so that no scrolling parent clips it. */
  let anchor = $state<DOMRect | null>(null);
  let typed = $state<string | null>(null);
  let active = $state(0);

  const text = $derived(typed ?? (value === null ? '' : itemLabel(value)));
  const listed = $derived(anchor !== null && found.results.length > 0);

  function open() {
    if (words.locked || !input) return;
    anchor = input.getBoundingClientRect();
    active = 0;
    void found.run(() => search(typed ?? ''));
  }

  function close() {
    anchor = null;
    typed = null;
  }

  function pick(item: Item | null) {
    value = item;
    onchange?.(item);
  }

  function pickAndClose(item: Item | undefined) {
    if (item === undefined) return;
    pick(item);
    close();
  }

  function type(next: string) {
    typed = next;
    if (clearable && next === '' && value !== null) pick(null);
    open();
  }

  function openForTyping() {
    if (anchor) return;
    input?.select();
    open();
  }

  function move(step: number) {
    active = Math.max(0, Math.min(found.results.length - 1, active + step));
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent) {
    const whileOpen: Record<string, () => void> = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      // What is listed during a search answers an earlier query.
      Enter: () => found.status === 'done' && pickAndClose(found.results[active]),
      Escape: close,
    };
    const whileClosed: Record<string, () => void> = { ArrowDown: open };
    const act = (anchor ? whileOpen : whileClosed)[event.key];
    if (!act || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  }
</script>

<svelte:window onresize={close} onscrollcapture={() => (anchor &&= input?.getBoundingClientRect() ?? null)} />

<Field {...words} {test}>
  {#snippet children(control)}
    <input
      {...control}
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded={listed}
      aria-controls={listed ? id : undefined}
      aria-activedescendant={listed ? `${id}-${active}` : undefined}
      readonly={Boolean(words.locked)}
      {placeholder}
      bind:this={input}
      bind:value={() => text, type}
      onclick={openForTyping}
      onblur={close}
      {onkeydown}
    />
  {/snippet}
</Field>

{#if anchor}
  {@const above = anchor.bottom + LIST_HEIGHT > window.innerHeight && anchor.top > LIST_HEIGHT}
  <!-- Pressing in the list must not take the focus from the box, which would close it. -->
  <div
    {id}
    class="list"
    role={listed ? 'listbox' : 'status'}
    aria-label={words.label}
    aria-busy={found.status === 'searching'}
    style:left="{anchor.left}px"
    style:width="{anchor.width}px"
    style:max-height="{LIST_HEIGHT}px"
    style:top={above ? undefined : `${anchor.bottom}px`}
    style:bottom={above ? `${window.innerHeight - anchor.top}px` : undefined}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each found.results as item, index (itemKey(item))}
      <!-- The box holds the focus and takes the keys for all the options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        role="option"
        id="{id}-{index}"
        class="truncate"
        aria-selected={index === active}
        data-test={test && `${test}-option`}
        onclick={() => pickAndClose(item)}
      >
        {#if option}{@render option(item)}{:else}{itemLabel(item)}{/if}
      </div>
    {:else}
      <p class="muted">{t(STATUS_TEXTS[found.status])}</p>
    {/each}
  </div>
{/if}

<style>
  .list {
    position: fixed;
    z-index: 10;
    margin-block: var(--space-1);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }

  [role='option'],
  p {
    padding: 5px var(--space-2);
    border-radius: var(--radius-sm);
    cursor: default;
  }

  [role='option']:hover {
    background: var(--hover);
  }

  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
