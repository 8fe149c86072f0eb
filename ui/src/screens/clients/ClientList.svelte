<!-- @component The clients by name. Only the rows in view come from the backend, so any number scrolls alike. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { useCommands } from '../../app';
  import { watchOffice } from '../../backend/office';
  import { formatDay, formatMoney } from '../../format';
  import type { ClientLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { Badge, Checkbox, DataTable, TextField, type Column } from '../../kit';
  import { NONE } from '../../trading';
  import { clientState, NoRows, Scrolled, Split, State } from '../office';
  import ClientPanel from './ClientPanel.svelte';

  let { selected = $bindable() }: { selected: string | null } = $props();

  let search = $state('');
  let troubled = $state(false);
  let searchBox = $state<HTMLInputElement>();

  const scrolled = new Scrolled();
  const clients = watchOffice(() => ({ type: 'clients', filter: { search, troubled }, span: scrolled.span }));
  const card = watchOffice(() => (selected ? { type: 'client', client: selected } : null));

  const blocked = ({ tied }: ClientLine) =>
    tied.map((one) => formatMoney(one.guarantee, one.currency)).join(' · ') || NONE;
  const mandate = ({ client: { details } }: ClientLine) =>
    details.mandate_until ? formatDay(details.mandate_until) : NONE;

  const wide = new MediaQuery('min-width: 1100px');
  const columns: Column<ClientLine>[] = $derived([
    { id: 'code', label: t('clients.field.code'), width: 96, text: (line) => line.client.code },
    { id: 'name', label: t('clients.field.name'), grow: 3, text: (line) => line.client.details.name, cell: name },
    { id: 'tax_id', label: t('clients.field.tax_id'), width: 134, text: (line) => line.client.details.tax_id },
    ...(card.current || !wide.current
      ? []
      : [
          {
            id: 'email',
            label: t('clients.field.email'),
            grow: 2,
            text: (line: ClientLine) => line.client.details.email ?? NONE,
          },
          { id: 'mandate', label: t('clients.field.mandate_until'), width: 130, text: mandate },
        ]),
    { id: 'blocked', label: t('clients.blocked'), width: 220, figure: true, text: blocked },
    { id: 'standing', label: t('office.state'), width: 170, cell: standing },
  ]);

  useCommands(() => [
    {
      id: 'find-client',
      label: t('clients.find'),
      group: t('clients.title'),
      keys: 'Ctrl+F',
      hint: t('clients.hint.find'),
      run: () => searchBox?.select(),
    },
  ]);
</script>

{#snippet name(line: ClientLine)}
  {line.client.details.name}
  {#if line.own_account}<Badge>{t('clients.own_account')}</Badge>{/if}
{/snippet}

{#snippet standing(line: ClientLine)}<State {...clientState(line.standing)} />{/snippet}

<Split label={card.current?.line.client.details.name} data-test="client-panel">
  <div class="row wrap">
    <div class="search">
      <TextField
        type="search"
        label={t('clients.find')}
        hideLabel
        placeholder={t('clients.search')}
        bind:value={search}
        bind:element={searchBox}
        data-test="client-search"
      />
    </div>
    <Checkbox label={t('clients.troubled')} bind:checked={troubled} data-test="clients-troubled" />
    {#if clients.current}
      <span class="count muted" role="status" data-test="client-count">
        {t('clients.count', { count: clients.current.total })}
      </span>
    {/if}
  </div>
  {#key `${troubled} ${search}`}
    <DataTable
      label={t('clients.title')}
      rows={clients.current?.rows ?? []}
      part={scrolled.part(clients.current)}
      {columns}
      rowKey={(line) => line.client.code}
      bind:selected
      data-test="clients"
    >
      {#snippet empty()}<NoRows
          source={clients}
          title={t('clients.no_match')}
          detail={t('clients.no_match.detail')}
        />{/snippet}
    </DataTable>
  {/key}
  {#snippet panel()}
    {#if card.current}
      {#key card.current.line.client.code}<ClientPanel card={card.current} onclose={() => (selected = null)} />{/key}
    {/if}
  {/snippet}
</Split>

<style>
  .search {
    width: 300px;
  }

  .count {
    margin-left: auto;
  }
</style>
