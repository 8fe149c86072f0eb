<!-- @component The firm's clients and their approval files. A list being imported takes the screen's place. -->
<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { attempt, useCommands } from '../../app';
  import { app, onSignal } from '../../backend';
  import { exportClients, openClientList, watchOffice } from '../../backend/office';
  import { t } from '../../i18n';
  import { Button, Notice, Page, Tabs } from '../../kit';
  import Approvals from '../approvals/Approvals.svelte';
  import FileDialog from '../approvals/FileDialog.svelte';
  import { administers, ExportButtons, saveFile } from '../office';
  import ClientDialog from './ClientDialog.svelte';
  import ClientList from './ClientList.svelte';
  import Import from './import/Import.svelte';

  let tab = $state<'list' | 'approvals'>('list');
  let dialog = $state<'add' | 'file'>();
  let selected = $state<string | null>(null);

  const importing = watchOffice(() => ({ type: 'import', only: null, span: { offset: 0, count: 0 } }));
  const ending = watchOffice(() => ({ type: 'approvals_ending' }));
  const locked = $derived(!administers() || !app.live || importing.current !== undefined);

  const chooseList = () => attempt(() => openClientList({ type: 'dialog', title: t('import.choose') }));

  $effect(() =>
    onSignal('file_dropped', () => {
      const free = administers() && !document.querySelector('dialog[open]');
      if (free) void attempt(() => openClientList({ type: 'dropped' }));
    }),
  );

  useCommands(() => {
    const group = t('clients.title');
    const exporting = {
      id: 'export-clients',
      label: t('clients.export'),
      group,
      run: () => saveFile(() => exportClients('xlsx')),
    };
    if (!administers()) return [exporting];
    const disabled = locked;
    return [
      {
        id: 'add-client',
        label: t('clients.add'),
        group,
        keys: 'Ctrl+N',
        hint: t('clients.hint.add'),
        disabled,
        run: () => (dialog = 'add'),
      },
      {
        id: 'import-clients',
        label: t('import.choose'),
        group,
        keys: 'Ctrl+O',
        hint: t('clients.hint.import'),
        disabled,
        run: chooseList,
      },
      { id: 'file-approval', label: t('approvals.file'), group, disabled, run: () => (dialog = 'file') },
      exporting,
    ];
  });
</script>

{#if importing.current}
  {#key importing.current.number}<Import onanother={chooseList} />{/key}
{:else}
  <Page title={t('clients.title')} data-test="clients-screen">
    {#snippet actions()}
      {#if tab === 'list'}
        <ExportButtons save={exportClients} />
        {#if administers()}
          <Button icon={Upload} disabled={locked} onclick={chooseList} data-test="import-clients">
            {t('clients.import')}
          </Button>
          <Button
            variant="primary"
            icon={Plus}
            disabled={locked}
            onclick={() => (dialog = 'add')}
            data-test="add-client"
          >
            {t('clients.add')}
          </Button>
        {/if}
      {:else if administers()}
        <Button
          variant="primary"
          icon={FilePlus}
          disabled={locked}
          onclick={() => (dialog = 'file')}
          data-test="file-approval"
        >
          {t('approvals.file')}
        </Button>
      {/if}
    {/snippet}
    {#if ending.current}
      <Notice tone="warn" data-test="approvals-ending">
        {t('office.approvals_ending', { count: ending.current })}
        {#snippet actions()}
          {#if tab === 'list'}<Button size="small" onclick={() => (tab = 'approvals')}>
              {t('approvals.see')}
            </Button>{/if}
        {/snippet}
      </Notice>
    {/if}
    <Tabs
      label={t('clients.title')}
      bind:value={tab}
      tabs={[
        { value: 'list', label: t('clients.tab') },
        { value: 'approvals', label: t('approvals.title') },
      ]}
      data-test="clients-tab"
    >
      {#if tab === 'list'}<ClientList bind:selected />{:else}<Approvals />{/if}
    </Tabs>
  </Page>
{/if}

{#if dialog === 'add'}
  <ClientDialog onadded={(code) => (selected = code)} onclose={() => (dialog = undefined)} />
{:else if dialog === 'file'}
  <FileDialog onclose={() => (dialog = undefined)} />
{/if}
