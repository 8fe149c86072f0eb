<!-- @component Every command that can be run now, found by typing. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { t } from '../../i18n';
  import { Dialog, ListState, TextField } from '../../kit';
  import { attempt } from '../problem';
  import Keys from './Keys.svelte';
  import { allCommands, type Command } from './registry.svelte';
  import { search } from './search';

  const MOST_SHOWN = 60;

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  let text = $state('');
  /** By id, so that a list which changes under the keyboard does not change what Enter runs. */
  let chosenId = $state<string>();

  const offered = $derived(allCommands().filter((command) => command.id !== 'palette'));
  const found = $derived(search(offered, text).slice(0, MOST_SHOWN));
  const chosen = $derived(chosenId === undefined ? found[0] : found.find((command) => command.id === chosenId));
  const index = $derived(chosen ? found.indexOf(chosen) : -1);

  $effect(() => document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' }));

  async function run(command: Command | undefined) {
    if (!command?.run) return;
    onclose();
    // The dialog hands the focus back first, so that the command can move it.
    await tick();
    await attempt(command.run);
  }

  function keydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) chosenId = found.at((index + step) % found.length)?.id;
    else if (event.key !== 'Enter') return;
    else if (!event.repeat) void run(chosen);
    event.preventDefault();
  }
</script>

<Dialog title={t('app.palette')} {onclose} data-test="palette">
  <TextField
    label={t('app.palette.search')}
    hideLabel
    placeholder={t('app.palette.search')}
    role="combobox"
    aria-expanded={found.length > 0}
    aria-controls={id}
    aria-activedescendant={chosen && `${id}-${index}`}
    bind:value={text}
    oninput={() => (chosenId = undefined)}
    onkeydown={keydown}
    data-test="palette-search"
  />
  <div class="results" {id} role="listbox" aria-label={t('app.palette')} hidden={found.length === 0}>
    {#each found as command, place (place)}
      <button
        id="{id}-{place}"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={place === index}
        onclick={() => run(command)}
        data-test="palette-command"
      >
        <span class="grow truncate">{command.label}</span>
        <span class="muted small">{command.group}</span>
        <Keys {command} most={1} />
      </button>
    {/each}
  </div>
  {#if found.length === 0}<div class="results"><ListState state="empty" title={t('kit.no_match')} /></div>{/if}
</Dialog>

<style>
  .results {
    height: min(340px, 50vh);
    overflow-y: auto;
  }

  button {
    width: 100%;
    height: 34px;
    padding: 0 var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
