<!-- @component What waits on me, the deals under way and the guarantees that they hold; or the deal that the route names. -->
<script lang="ts">
  import { go, route } from '../../../app';
  import { watchDeals } from '../../../backend/deals';
  import { t } from '../../../i18n';
  import { Button, Page, Tabs } from '../../../kit';
  import Archive from '../../market/list/Archive.svelte';
  import Deal from '../page/Deal.svelte';
  import DealList from './DealList.svelte';
  import Releases from './Releases.svelte';
  import ToDo from './ToDo.svelte';

  let tab = $state<'to_do' | 'deals' | 'releases'>('to_do');
  let browsing = $state(false);

  const asset = $derived(route.param);
  const toDo = watchDeals(() => (asset ? null : { type: 'to_do' }));
  const deals = watchDeals(() => (asset ? null : { type: 'deals' }));
  const releases = watchDeals(() => (asset ? null : { type: 'releases' }));
</script>

{#if asset}
  {#key asset}<Deal {asset} />{/key}
{:else}
  <Page title={t('deals.title')} data-test="contracts-screen">
    {#snippet actions()}
      <Button onclick={() => (browsing = true)} data-test="older-deals">{t('deals.older')}</Button>
    {/snippet}
    <Tabs
      label={t('deals.title')}
      bind:value={tab}
      tabs={[
        { value: 'to_do', label: t('deals.to_do'), count: toDo.current?.length },
        { value: 'deals', label: t('deals.list'), count: deals.current?.length },
        { value: 'releases', label: t('deals.releases'), count: releases.current?.length },
      ]}
      data-test="contracts-tab"
    >
      {#if tab === 'to_do'}<ToDo {toDo} />
      {:else if tab === 'deals'}<DealList {deals} />
      {:else}<Releases {releases} />{/if}
    </Tabs>
  </Page>
{/if}

{#if browsing}<Archive onchoose={(chosen) => go('contracts', chosen)} onclose={() => (browsing = false)} />{/if}
