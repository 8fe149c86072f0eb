<!-- @component What the firm has declared as deposited, and what the exchange made of each. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { formatDay, formatMoney } from '../../format';
  import type { DepositLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { DataTable, ListState, type Column } from '../../kit';
  import { NONE } from '../../trading';
  import { formName, State, when } from '../office';

  const TONES = { declared: 'accent', confirmed: 'good', ending: 'warn', expired: 'neutral', rejected: 'bad' } as const;

  let { rows }: { rows: DepositLine[] } = $props();

  const reason = ({ deposit: { status } }: DepositLine) => (status.type === 'rejected' ? status.reason : '');

  const columns: Column<DepositLine>[] = $derived([
    { id: 'number', label: t('office.number'), width: 56, figure: true, text: ({ deposit }) => String(deposit.number) },
    { id: 'at', label: t('office.date'), width: 150, text: ({ deposit }) => when(deposit.declared_at) },
    { id: 'form', label: t('guarantee.form'), grow: 2, text: ({ deposit }) => formName(deposit.notice.form) },
    { id: 'reference', label: t('guarantee.reference'), text: ({ deposit }) => deposit.notice.reference },
    { id: 'ring', label: t('office.ring'), text: ({ deposit }) => ringName(deposit.notice.ring) },
    {
      id: 'expires',
      label: t('guarantee.expires_on'),
      width: 130,
      text: ({ deposit: { notice } }) => (notice.expires_on ? formatDay(notice.expires_on) : NONE),
      sortBy: ({ deposit }) => deposit.notice.expires_on,
    },
    {
      id: 'amount',
      label: t('guarantee.amount'),
      width: 150,
      figure: true,
      text: ({ deposit }) => formatMoney(deposit.notice.amount),
      sortBy: ({ deposit }) => deposit.notice.amount,
    },
    { id: 'state', label: t('office.state'), grow: 2, text: reason, cell: standing },
  ]);
</script>

{#snippet standing(line: DepositLine)}
  <State text={t(`guarantee.deposit.${line.standing.type}`, line.standing)} tone={TONES[line.standing.type]} />
  {reason(line)}
{/snippet}

<DataTable label={t('guarantee.deposits')} {rows} {columns} rowKey={(line) => line.deposit.number} data-test="deposits">
  {#snippet empty()}<ListState
      state="empty"
      title={t('guarantee.no_deposits')}
      detail={t('guarantee.no_deposits.detail')}
    />{/snippet}
</DataTable>
