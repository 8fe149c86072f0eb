<!-- @component Requests to let freed guarantee back new orders in the emissions ring (E 39(2)). -->
<script lang="ts">
  import { formatMoney } from '../../format';
  import type { ReallocationLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { DataTable, ListState, type Column } from '../../kit';
  import { State, when } from '../office';

  let { rows }: { rows: ReallocationLine[] } = $props();

  const columns: Column<ReallocationLine>[] = $derived([
    {
      id: 'number',
      label: t('office.number'),
      width: 56,
      figure: true,
      text: (line) => String(line.reallocation.number),
    },
    { id: 'at', label: t('office.date'), text: (line) => when(line.reallocation.requested_at) },
    { id: 'from', label: t('guarantee.effective_at'), text: (line) => when(line.reallocation.effective_at) },
    {
      id: 'amount',
      label: t('guarantee.amount'),
      width: 150,
      figure: true,
      text: (line) => formatMoney(line.reallocation.amount),
    },
    { id: 'state', label: t('office.state'), cell: standing },
  ]);
</script>

{#snippet standing({ in_effect }: ReallocationLine)}
  <State text={t(in_effect ? 'guarantee.in_effect' : 'guarantee.in_notice')} tone={in_effect ? 'good' : 'accent'} />
{/snippet}

<DataTable
  label={t('guarantee.reallocations')}
  {rows}
  {columns}
  rowKey={(line) => line.reallocation.number}
  data-test="reallocations"
>
  {#snippet empty()}<ListState
      state="empty"
      title={t('guarantee.no_reallocations')}
      detail={t('guarantee.reallocate.detail')}
    />{/snippet}
</DataTable>
