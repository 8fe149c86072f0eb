<!-- @component One asset's session and its ticket. It is made anew for each asset, so nothing typed is carried across. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { untrack } from 'svelte';
  import { useCommands } from '../../app';
  import { remembered } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { t } from '../../i18n';
  import { Later } from '../../kit';
  import Dock from '../blotter/Dock.svelte';
  import { Ticket, TicketPanel } from '../ticket';
  import type { Picks } from './book/picks';
  import SessionView from './SessionView.svelte';
  import { Sight } from './sight.svelte';
  import Splitter from './Splitter.svelte';

  let { asset, withDock = false }: { asset: string; withDock?: boolean } = $props();

  const ticket = new Ticket(untrack(() => asset));
  const sight = new Sight();
  const session = watchDesk(() => ({ type: 'session', asset, focus: ticket.focus, replay: null, sight: sight.wanted }));
  const dockHeight = remembered('market.dock-height', innerHeight < 800 ? 132 : 170);
  const dockWanted = remembered<boolean | null>('market.dock-shown', null);
  const tall = new MediaQuery('min-height: 640px');
  const dockShown = $derived(dockWanted.current ?? tall.current);

  const picks: Picks = {
    price: (price, side) => ticket.offer(price, side),
    order: (order) => ticket.turnTo({ type: 'order', order }),
  };

  useCommands(() => [
    {
      id: 'market.dock',
      label: t('market.key.dock'),
      group: t('market.title'),
      keys: 'Ctrl+J',
      disabled: !withDock,
      run: () => (dockWanted.current = !dockShown),
    },
  ]);
</script>

<div class="workspace grow" data-apart={withDock ? undefined : ''} data-test="workspace">
  <div class="middle grow">
    <SessionView {asset} {session} {sight} {picks} />
    {#if withDock && dockShown}
      <Splitter label={t('market.resize.dock')} along="y" least={90} most={480} bind:size={dockHeight.current} />
      <div class="dock island" style:height="{dockHeight.current}px">
        <div class="middle"><Later><Dock /></Later></div>
      </div>
    {/if}
  </div>
  {#if session.current}<TicketPanel {ticket} screen={session.current} />{/if}
</div>

<style>
  .workspace {
    display: flex;
  }

  .middle {
    display: flex;
    flex-direction: column;
  }

  .dock {
    flex: none;
    max-height: 50%;
    overflow: hidden;
    background: var(--panel);
  }
</style>
