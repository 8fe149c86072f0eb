<!-- @component Orders, trades and the log across all assets. `route.param` may name the list to show. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { attempt, route, useCommands } from '../../app';
  import { remembered, rememberedHere } from '../../backend';
  import { exportSheet } from '../../backend/blotter';
  import { watchDesk } from '../../backend/desk';
  import type { Sheet } from '../../generated/app';
  import type { TableFormat } from '../../generated/documents';
  import { t } from '../../i18n';
  import { Button, Page, Select, Tabs, TextField, toast } from '../../kit';
  import { clientText } from '../../trading';
  import { EVERYTHING, LISTS, type List } from './filter';
  import { TABLES, watchTabs } from './lists.svelte';

  const FORMATS: TableFormat[] = ['xlsx', 'csv'];

  const list = remembered<List>('blotter.list', 'orders');
  const search = rememberedHere('blotter.search', '');
  const client = rememberedHere('blotter.client', '');
  const filter = $derived({ ...EVERYTHING, search: search.current, client: client.current || null });
  const tabs = watchTabs(() => filter);
  const Table = $derived(TABLES[list.current]);

  const clients = watchDesk(() => ({ type: 'order_clients' }));
  const clientOptions = $derived.by(() => {
    const known = (clients.current ?? []).map((one) => ({ value: one.code, label: clientText(one) }));
    // A remembered client stays in the list after its last order has left it, so that the filter is never hidden.
    const isMissing = client.current && !known.some(({ value }) => value === client.current);
    const missing = isMissing ? [{ value: client.current, label: client.current }] : [];
    return [{ value: '', label: t('blotter.all_clients') }, ...missing, ...known];
  });

  let table = $state<{ sheet: () => Sheet | undefined }>();
  let searchBox = $state<HTMLInputElement>();

  $effect(() => {
    const asked = LISTS.find((one) => one === route.param);
    if (asked) untrack(() => (list.current = asked));
  });

  async function save(format: TableFormat) {
    const sheet = table?.sheet();
    if (!sheet) return toast(t('blotter.export.not_ready'), 'warn');
    const path = await exportSheet(sheet, format);
    if (path) toast(t('blotter.export.done', { count: sheet.rows.length, path }), 'good');
  }

  function clear() {
    search.current = '';
    client.current = '';
    searchBox?.focus();
  }

  useCommands(() => {
    const group = t('blotter.title');
    const find = t('blotter.find');
    return [
      {
        id: 'blotter-search',
        label: t('blotter.search'),
        group,
        keys: 'Ctrl+F',
        hint: find,
        run: () => searchBox?.select(),
      },
      ...LISTS.map((one) => ({
        id: `blotter-${one}`,
        label: t(`blotter.${one}`),
        group,
        run: () => (list.current = one),
      })),
      ...FORMATS.map((format) => ({
        id: `blotter-${format}`,
        label: t(`blotter.export.${format}`),
        group,
        keys: format === 'xlsx' ? 'Ctrl+E' : undefined,
        run: () => save(format),
      })),
    ];
  });
</script>

<Page title={t('blotter.heading')} data-test="blotter">
  {#snippet actions()}
    {#if search.current || client.current}
      <Button variant="ghost" onclick={clear} data-test="blotter-clear">{t('blotter.clear')}</Button>
    {/if}
    <div class="filter">
      <TextField
        label={t('blotter.search')}
        hideLabel
        placeholder={t('blotter.search')}
        maxlength={200}
        bind:value={search.current}
        bind:element={searchBox}
        data-test="blotter-search"
      />
    </div>
    <div class="filter">
      <Select
        label={t('blotter.client')}
        hideLabel
        bind:value={client.current}
        options={clientOptions}
        data-test="blotter-client"
      />
    </div>
    {#each FORMATS as format (format)}
      <Button icon={Download} onclick={() => attempt(() => save(format))} data-test="export-{format}">
        {t(`blotter.export.${format}`)}
      </Button>
    {/each}
  {/snippet}
  <div class="lists card grow">
    <Tabs label={t('blotter.lists')} bind:value={list.current} tabs={tabs()} data-test="blotter-tab">
      <Table bind:this={table} {filter} />
    </Tabs>
  </div>
</Page>

<style>
  .filter {
    width: 240px;
  }

  .lists {
    display: flex;
    padding: 0 var(--space-2);
  }
</style>
