<!-- @component What this terminal has sent, and what became of it. -->
<script lang="ts">
  import { EXCHANGE_ZONE } from '../../app';
  import { watchDesk } from '../../backend/desk';
  import type { ActivityLine, BlotterFilter } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Badge, type Column } from '../../kit';
  import { clientColumn, textColumn, timeColumn } from './columns';
  import LineTable from './LineTable.svelte';
  import { ACTIVITY_SHEET } from './sheets';
  import { loggedText, outcomeOf } from './words';

  let { filter, compact = false }: { filter: BlotterFilter; compact?: boolean } = $props();

  const watched = watchDesk(() => ({ type: 'activity', filter }));
  let table = $state<LineTable<ActivityLine>>();

  export const sheet = () => table?.sheet();

  const columns: Column<ActivityLine>[] = $derived([
    timeColumn(compact, ({ at, label }) => [at, label?.zone ?? EXCHANGE_ZONE]),
    textColumn('asset', 'blotter.asset', { grow: 2.4 }, ({ label, asset }) => label?.product ?? asset),
    ...(compact ? [] : [clientColumn<ActivityLine>(({ client }) => client)]),
    { ...textColumn('command', 'blotter.command', { grow: 5 }, loggedText), cell: commandCell },
    {
      ...textColumn(
        'outcome',
        'blotter.outcome',
        { grow: compact ? 2.4 : 4 },
        (line: ActivityLine) => outcomeOf(line).text,
      ),
      cell: outcomeCell,
    },
  ]);
</script>

{#snippet commandCell(line: ActivityLine)}
  {#if line.automatic}<Badge tone="accent" data-test="automatic">{t('blotter.automatic')}</Badge>{/if}
  {loggedText(line)}
{/snippet}

{#snippet outcomeCell(line: ActivityLine)}
  {@const { text, tone } = outcomeOf(line)}
  <span class={tone}>{text}</span>
{/snippet}

<LineTable
  bind:this={table}
  list="activity"
  {compact}
  {filter}
  {watched}
  {columns}
  exported={ACTIVITY_SHEET}
  rowKey={({ id }) => id}
  assetOf={({ asset }) => asset}
/>
