<!-- @component Requests to have free money back, each with the day by which the exchange should pay. -->
<script lang="ts">
  import { app } from '../../backend';
  import { formatDay, formatMoney } from '../../format';
  import type { ReturnLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { Button, DataTable, ListState, type Column } from '../../kit';
  import { administers, carryOut, State, when } from '../office';

  const TONES = { requested: 'accent', overdue: 'warn', paid: 'good', cancelled: 'neutral', rejected: 'bad' } as const;

  let { rows }: { rows: ReturnLine[] } = $props();

  const reason = ({ request: { status } }: ReturnLine) => (status.type === 'rejected' ? status.reason : '');

  const columns: Column<ReturnLine>[] = $derived([
    { id: 'number', label: t('office.number'), width: 56, figure: true, text: ({ request }) => String(request.number) },
    { id: 'at', label: t('office.date'), width: 150, text: ({ request }) => when(request.requested_at) },
    { id: 'bank', label: t('guarantee.bank'), text: ({ request }) => request.request.bank },
    { id: 'iban', label: t('clients.field.iban'), width: 240, text: ({ request }) => request.request.iban },
    { id: 'due', label: t('guarantee.due_on'), width: 130, text: ({ request }) => formatDay(request.due_on) },
    {
      id: 'amount',
      label: t('guarantee.amount'),
      width: 150,
      figure: true,
      text: ({ request }) => formatMoney(request.request.amount),
    },
    { id: 'state', label: t('office.state'), grow: 1.5, text: reason, cell: standing },
  ]);
</script>

{#snippet standing(line: ReturnLine)}
  {@const { number, status } = line.request}
  {@const type = line.overdue ? 'overdue' : status.type}
  <State text={t(`guarantee.return.${type}`)} tone={TONES[type]} />
  {reason(line)}
  {#if status.type === 'requested' && administers()}
    <Button
      variant="link"
      size="small"
      disabled={!app.live}
      onclick={() => carryOut({ type: 'cancel_return', number }, t('guarantee.return.cancel.done', { number }))}
      data-test="cancel-return"
    >
      {t('guarantee.return.cancel')}
    </Button>
  {/if}
{/snippet}

<DataTable label={t('guarantee.returns')} {rows} {columns} rowKey={(line) => line.request.number} data-test="returns">
  {#snippet empty()}<ListState
      state="empty"
      title={t('guarantee.no_returns')}
      detail={t('guarantee.return.detail')}
    />{/snippet}
</DataTable>
