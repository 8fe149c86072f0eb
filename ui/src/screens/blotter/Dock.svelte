<!-- @component The latest orders, trades and commands, under the book. It fills its parent. -->
<script lang="ts">
  import { go, route } from '../../app';
  import { remembered } from '../../backend';
  import { t } from '../../i18n';
  import { Button, Tabs } from '../../kit';
  import { EVERYTHING, type List } from './filter';
  import { TABLES, watchTabs } from './lists.svelte';

  const LATEST = { ...EVERYTHING, most: 100 };

  const list = remembered<List>('dock.list', 'orders');
  const tabs = watchTabs(() => EVERYTHING);
  const Table = $derived(TABLES[list.current]);
</script>

<section aria-label={t('blotter.lists')} data-test="dock">
  <Tabs label={t('blotter.lists')} bind:value={list.current} tabs={tabs()} data-test="dock-tab">
    {#snippet actions()}
      {#if !route.pinned}
        <Button variant="ghost" size="small" onclick={() => go('orders', list.current)} data-test="dock-all">
          {t('blotter.see_all')}
        </Button>
      {/if}
    {/snippet}
    <Table filter={LATEST} compact />
  </Tabs>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    padding-inline: var(--space-2);
    background: var(--panel);
  }
</style>
