<!-- @component The firm's approval files, those about to end first. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { formatDay } from '../../format';
  import type { ApprovalLine, ClientName } from '../../generated/office';
  import { t } from '../../i18n';
  import { Button, DataTable, TextField, type Column } from '../../kit';
  import { NONE } from '../../trading';
  import { administers, approvalState, NoRows, PanelHeading, Scrolled, Split, State } from '../office';
  import FileDialog from './FileDialog.svelte';
  import FileFacts from './FileFacts.svelte';

  let search = $state('');
  let selected = $state<number | null>(null);
  let again = $state.raw<{ ring: string; holder: ClientName | null }>();

  const scrolled = new Scrolled();
  const files = watchOffice(() => ({ type: 'approvals', search, span: scrolled.span }));
  const chosen = $derived(files.current?.rows.find((line) => line.file.number === selected));

  const columns: Column<ApprovalLine>[] = $derived([
    { id: 'number', label: t('office.number'), width: 56, figure: true, text: ({ file }) => String(file.number) },
    { id: 'holder', label: t('approvals.holder'), grow: 3, text: (line) => line.holder },
    { id: 'ring', label: t('office.ring'), width: 120, text: ({ file }) => ringName(file.filing.ring) },
    { id: 'filed', label: t('approvals.filed_on'), width: 110, text: ({ file }) => formatDay(file.filed_on) },
    {
      id: 'until',
      label: t('approvals.valid_until'),
      width: 120,
      text: ({ file }) => (file.status.type === 'validated' ? formatDay(file.valid_until) : NONE),
    },
    { id: 'standing', label: t('office.state'), width: 170, cell: standing },
  ]);

  function fileAgain({ file: { filing }, holder }: ApprovalLine) {
    again = { ring: filing.ring, holder: filing.client === null ? null : { code: filing.client, name: holder } };
  }
</script>

{#snippet standing(line: ApprovalLine)}<State {...approvalState(line)} />{/snippet}

<Split label={chosen?.holder} data-test="approval-panel">
  <div class="search">
    <TextField
      type="search"
      label={t('approvals.search')}
      hideLabel
      placeholder={t('approvals.search')}
      bind:value={search}
    />
  </div>
  <DataTable
    label={t('approvals.title')}
    rows={files.current?.rows ?? []}
    part={scrolled.part(files.current)}
    {columns}
    rowKey={(line) => line.file.number}
    bind:selected
    data-test="approvals"
  >
    {#snippet empty()}<NoRows
        source={files}
        title={t('approvals.none')}
        detail={t('approvals.none.detail')}
      />{/snippet}
  </DataTable>
  {#snippet panel()}
    {#if chosen}
      <PanelHeading title={chosen.holder} onclose={() => (selected = null)}>
        {t('approvals.numbered', { number: chosen.file.number })}
        <State {...approvalState(chosen)} />
      </PanelHeading>
      <FileFacts file={chosen.file} />
      {#if administers() && chosen.standing.type !== 'waiting' && !chosen.renewed}
        <Button disabled={!app.live} onclick={() => fileAgain(chosen)} data-test="file-again">
          {t('approvals.again')}
        </Button>
      {/if}
    {/if}
  {/snippet}
</Split>

{#if again}<FileDialog {...again} onclose={() => (again = undefined)} />{/if}

<style>
  .search {
    width: 300px;
  }
</style>
