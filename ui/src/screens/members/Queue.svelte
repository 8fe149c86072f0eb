<!-- @component What firms are waiting for, oldest first: approval files, deposits and returns. -->
<script lang="ts">
  import { ringName } from '../../app';
  import type { Watched } from '../../backend';
  import { formatDay, formatMoney } from '../../format';
  import type { Waiting } from '../../generated/office';
  import { t } from '../../i18n';
  import { Badge, DataTable, type Column } from '../../kit';
  import { formName, NoRows, Split, when } from '../office';
  import Decide from './Decide.svelte';

  let { queue }: { queue: Watched<Waiting[]> } = $props();

  let selected = $state<string | null>(null);

  const keyOf = ({ firm, matter, number }: Waiting) => `${firm} ${matter.type} ${number}`;
  const chosen = $derived(queue.current?.find((waiting) => keyOf(waiting) === selected));

  function subject({ matter }: Waiting): string {
    if (matter.type === 'approval') return `${matter.line.holder} · ${ringName(matter.line.file.filing.ring)}`;
    if (matter.type === 'deposit')
      return `${formatMoney(matter.deposit.notice.amount, matter.currency)} · ${formName(matter.deposit.notice.form)}`;
    const { request, due_on } = matter.line.request;
    return `${formatMoney(request.amount, request.currency)} · ${t('members.due', { day: formatDay(due_on) })}`;
  }

  const columns: Column<Waiting>[] = $derived([
    {
      id: 'since',
      label: t('office.date'),
      width: 146,
      text: ({ matter, since }) => (matter.type === 'approval' ? formatDay(matter.line.file.filed_on) : when(since)),
    },
    {
      id: 'firm',
      label: t('firm.title'),
      text: (waiting) => waiting.firm_name,
      sortBy: (waiting) => waiting.firm_name,
    },
    {
      id: 'matter',
      label: t('members.matter'),
      width: 140,
      text: ({ matter }) => t(`members.matter.${matter.type}`),
      sortBy: ({ matter }) => matter.type,
    },
    { id: 'subject', label: t('import.content'), grow: 1.6, text: subject, cell: about },
  ]);
</script>

{#snippet about(waiting: Waiting)}
  {#if waiting.matter.type === 'return' && waiting.matter.line.overdue}<Badge tone="warn">
      {t('guarantee.return.overdue')}
    </Badge>{/if}
  {subject(waiting)}
{/snippet}

<Split label={chosen && t(`members.matter.${chosen.matter.type}`)} data-test="matter">
  <DataTable
    label={t('members.queue')}
    rows={queue.current ?? []}
    {columns}
    rowKey={keyOf}
    bind:selected
    data-test="queue"
  >
    {#snippet empty()}<NoRows
        source={queue}
        title={t('members.no_queue')}
        detail={t('members.no_queue.detail')}
      />{/snippet}
  </DataTable>
  {#snippet panel()}
    {#if chosen}{#key selected}<Decide waiting={chosen} onclose={() => (selected = null)} />{/key}{/if}
  {/snippet}
</Split>
