<!-- @component The broker's home: the sessions at the left, and beside them the one that is chosen. -->
<script lang="ts">
  import PanelLeftOpen from '@lucide/svelte/icons/panel-left-open';
  import { MediaQuery } from 'svelte/reactivity';
  import { go, route, useCommands } from '../../app';
  import { app, remembered, rememberedHere } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { t } from '../../i18n';
  import { Button, ListState } from '../../kit';
  import SessionList from './list/SessionList.svelte';
  import Splitter from './Splitter.svelte';
  import Workspace from './Workspace.svelte';

  const everything = watchDesk(() => ({ type: 'sessions', search: '' }));
  const lastAsset = rememberedHere<string | null>('market.asset', null);
  const listWidth = remembered('market.list-width', 256);
  const listWanted = remembered<boolean | null>('market.list-shown', null);
  const wide = new MediaQuery('min-width: 1100px');
  const listShown = $derived(listWanted.current ?? wide.current);

  // Until the list has come, the last asset is taken on trust, so that a start asks for both at once.
  const asset = $derived(route.param ?? lastAsset.current ?? undefined);

  $effect(() => {
    if (route.param) {
      lastAsset.current = route.param;
      return;
    }
    const listed = everything.current?.map(({ label }) => label.id) ?? [];
    const wishes = [lastAsset.current, app.connection?.venue.first_asset, listed[0]];
    const first = wishes.find((id) => id && listed.includes(id));
    if (first) go('market', first);
    else if (everything.current && lastAsset.current) lastAsset.current = null;
  });

  useCommands(() => [
    {
      id: 'market.list',
      label: t('market.key.list'),
      group: t('market.title'),
      keys: 'Ctrl+B',
      run: () => (listWanted.current = !listShown),
    },
    ...(everything.current ?? []).map(({ label }) => ({
      id: `market.open.${label.id}`,
      label: `${label.product} · ${label.id}`,
      group: t('market.group.assets'),
      run: () => go('market', label.id),
    })),
  ]);
</script>

<div class="market grow">
  <div class="side island" hidden={!listShown} style:width="{listWidth.current}px">
    <SessionList
      {everything}
      chosen={asset}
      onchoose={(id) => go('market', id)}
      onreveal={() => (listWanted.current = true)}
    />
  </div>
  {#if listShown}
    <Splitter label={t('market.resize.list')} along="x" least={200} most={420} bind:size={listWidth.current} />
  {:else}
    <div class="rail">
      <Button
        variant="ghost"
        size="small"
        icon={PanelLeftOpen}
        label="{t('market.key.list')} (Ctrl B)"
        onclick={() => (listWanted.current = true)}
        data-test="show-sessions"
      />
    </div>
  {/if}
  {#if asset}
    {#key asset}<Workspace {asset} withDock />{/key}
  {:else}
    <h1 class="visually-hidden">{t('market.title')}</h1>
    <div class="grow">
      <ListState state={everything.current ? 'empty' : 'loading'} title={everything.current && t('market.none')} />
    </div>
  {/if}
</div>

<style>
  .market {
    display: flex;
  }

  .rail {
    padding: var(--space-2) 2px;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }

  .side {
    flex: none;
    max-width: 22vw;
    background: var(--panel);
  }
</style>
