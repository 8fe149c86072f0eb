<!-- @component The broker's home: the sessions at the left, and beside them the one that is chosen. -->
<script lang="ts">
  import { go, route, useCommands } from '../../app';
  import { app, remembered, rememberedHere } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { t } from '../../i18n';
  import { ListState } from '../../kit';
  import SessionList from './list/SessionList.svelte';
  import Splitter from './Splitter.svelte';
  import Workspace from './Workspace.svelte';

  const everything = watchDesk(() => ({ type: 'sessions', search: '' }));
  const lastAsset = rememberedHere<string | null>('market.asset', null);
  const listWidth = remembered('market.list-width', 256);
  const listShown = remembered('market.list-shown', innerWidth >= 1100);

  const asset = $derived(route.param);

  $effect(() => {
    if (asset) {
      lastAsset.current = asset;
      return;
    }
    const listed = everything.current?.map(({ label }) => label.id) ?? [];
    const wishes = [lastAsset.current, app.connection?.venue.first_asset, listed[0]];
    const first = wishes.find((id) => id && listed.includes(id));
    if (first) go('market', first);
  });

  useCommands(() => [
    {
      id: 'market.list',
      label: t('market.key.list'),
      group: t('market.title'),
      keys: 'Ctrl+B',
      run: () => (listShown.current = !listShown.current),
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
  <div class="side" hidden={!listShown.current} style:width="{listWidth.current}px">
    <SessionList chosen={asset} onchoose={(id) => go('market', id)} onreveal={() => (listShown.current = true)} />
  </div>
  {#if listShown.current}
    <Splitter label={t('market.resize.list')} along="x" least={200} most={420} bind:size={listWidth.current} />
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

  .side {
    flex: none;
    max-width: 22vw;
    background: var(--panel);
  }
</style>
