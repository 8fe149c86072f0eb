<!-- @component "Stop everything". It acts at once, with no question, and then lists what still binds the firm. -->
<script lang="ts">
  import OctagonX from '@lucide/svelte/icons/octagon-x';
  import { attempt, useCommands } from '../../app';
  import { chordOf } from '../../app/commands/chord';
  import { app } from '../../backend';
  import { stopEverything } from '../../backend/stop';
  import { t } from '../../i18n';
  import { Button, lazy } from '../../kit';
  import { listing } from './listing.svelte';

  const Bindings = lazy(() => import('./Bindings.svelte'));

  const KEYS = 'Ctrl+Shift+X';

  const trades = $derived(app.is('broker'));

  async function stop() {
    await attempt(stopEverything);
    listing.open = true;
  }

  // Unlike every other key, this one must work through an open dialog.
  function keydown(event: KeyboardEvent) {
    if (!trades || chordOf(event) !== KEYS) return;
    event.preventDefault();
    if (!event.repeat) void stop();
  }

  useCommands(() => {
    const group = t('app.group.general');
    const list = { id: 'bindings', label: t('stop.bindings'), group, run: () => (listing.open = true) };
    return trades ? [{ id: 'stop', label: t('stop.everything'), group, keys: KEYS, run: stop }, list] : [];
  });
</script>

<svelte:window onkeydowncapture={keydown} />

{#if trades}
  <Button variant="danger" icon={OctagonX} title={t('stop.everything.hint')} onclick={stop} data-test="stop">
    {t('stop.everything')}
  </Button>
{/if}
{#if listing.open}<Bindings onclose={() => (listing.open = false)} />{/if}
