<!-- @component The coordinator's home: the sessions at the left, and beside them the one being run or a new asset. -->
<script lang="ts" module>
  import type { AssetDraft } from '../../generated/office';

  /** A draft outlasts a visit to another screen, such as to admit its initiator to the ring. */
  let left: { venue: string; draft: AssetDraft; defining: boolean } | undefined;
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { go, route, useCommands } from '../../app';
  import { app } from '../../backend';
  import { copyAsset } from '../../backend/console';
  import { watchDesk } from '../../backend/desk';
  import { t } from '../../i18n';
  import { Button, ListState, toast } from '../../kit';
  import SessionList from '../market/list/SessionList.svelte';
  import { blankDraft } from './asset/draft';
  import NewAsset from './asset/NewAsset.svelte';
  import Helm from './Helm.svelte';

  const sessions = watchDesk(() => ({ type: 'sessions', search: '' }));
  const asset = $derived(route.param);

  const venue = app.venueKey;
  const kept = left?.venue === venue ? left : undefined;
  let draft = $state(kept?.draft ?? blankDraft());
  let defining = $state(kept?.defining ?? false);

  $effect(() => {
    left = { venue, draft, defining };
  });

  $effect(() => {
    const first = sessions.current?.[0];
    if (!asset && first) go('console', first.label.id);
  });

  function show(chosen: string) {
    defining = false;
    go('console', chosen);
  }

  function listed(code: string) {
    toast(t('console.listed', { asset: code }), 'good');
    draft = blankDraft();
    show(code);
  }

  async function copy(earlier: string) {
    draft = await copyAsset(earlier);
    defining = true;
  }

  const define = () => (defining = true);

  useCommands(() => [
    {
      id: 'new-asset',
      label: t('asset.new'),
      group: t('console.title'),
      keys: 'Ctrl+N',
      hint: t('console.new.hint'),
      disabled: defining,
      run: define,
    },
  ]);
</script>

<div class="console grow">
  <div class="side">
    <div class="new">
      <Button wide icon={Plus} keys="Ctrl N" onclick={define} data-test="asset-new">{t('asset.new')}</Button>
    </div>
    <div class="grow"><SessionList everything={sessions} chosen={defining ? undefined : asset} onchoose={show} /></div>
  </div>
  {#if defining}
    <NewAsset bind:draft onlisted={listed} />
  {:else if asset}
    {#key asset}<Helm {asset} oncopy={() => copy(asset)} />{/key}
  {:else}
    <div class="vacant">
      <h1 class="visually-hidden">{t('console.title')}</h1>
      {#if sessions.current}
        <ListState state="empty" title={t('console.empty')} detail={t('console.empty.detail')} />
      {:else}
        <ListState state={sessions.error ? 'failed' : 'loading'} detail={sessions.error} />
      {/if}
    </div>
  {/if}
</div>

<style>
  .console {
    display: grid;
    grid-template: minmax(0, 1fr) / min(256px, 20vw) minmax(0, 1fr) min(330px, 28vw);
  }

  .side {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }

  .new {
    padding: 10px var(--space-3) 0;
  }

  .vacant {
    display: flex;
    grid-column: span 2;
  }
</style>
