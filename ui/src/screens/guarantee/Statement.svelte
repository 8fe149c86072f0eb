<!-- @component Every movement of a period, between its opening and closing balances. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ask } from '../../backend';
  import { exportStatement } from '../../backend/office';
  import { formatChange, formatDay, formatMoney } from '../../format';
  import type { Balance, Statement, StatementLine } from '../../generated/rules';
  import { t } from '../../i18n';
  import { DataTable, DateField, type Column } from '../../kit';
  import { isNegative } from '../../trading';
  import { ExportButtons, formName, Loaded, NoRows, when } from '../office';
  import { PaperButton } from '../papers';

  interface Row {
    key: number;
    date: string;
    entry: string;
    amount?: string;
    deposited: string;
    blocked: string;
  }

  /** A coordinator names the `firm`. */
  let { firm, balance, today }: { firm: string | null; balance: Balance; today: string } = $props();

  let from = $state<string | null>(untrack(() => today.replace(/\d\d$/, '01')));
  let to = $state<string | null>(untrack(() => today));

  const { currency, deposited, blocked } = $derived(balance);
  const query = $derived(from && to ? ({ type: 'statement', firm, currency, from, to } as const) : null);
  const reply = new Loaded(() => {
    // A new balance means a new movement.
    void [deposited, blocked];
    return query && ask(query);
  });
  const rows = $derived(reply.current ? rowsOf(reply.current.statement) : []);

  function entryText({ entry, amount }: StatementLine): string {
    if (entry.type === 'deposit') return `${formName(entry.form)} ${entry.reference}`;
    if (entry.type === 'block' && isNegative(amount)) return t('guarantee.entry.release', entry);
    return t(`guarantee.entry.${entry.type}`, entry);
  }

  function rowsOf(statement: Statement): Row[] {
    const total = (end: 'opening' | 'closing', day: string) => ({
      date: formatDay(day),
      entry: t(`guarantee.entry.${end}`),
      deposited: statement[`${end}_deposited`],
      blocked: statement[`${end}_blocked`],
    });
    const movements = statement.lines.map((line) => ({ ...line, date: when(line.at), entry: entryText(line) }));
    return [total('opening', statement.from), ...movements, total('closing', statement.to)].map((row, key) => ({
      ...row,
      key,
    }));
  }

  const columns: Column<Row>[] = $derived([
    { id: 'date', label: t('office.date'), width: 150, text: (row) => row.date },
    { id: 'entry', label: t('guarantee.entry'), text: (row) => row.entry, cell: entry },
    {
      id: 'amount',
      label: t('guarantee.amount'),
      width: 140,
      figure: true,
      text: (row) => (row.amount ? formatChange(row.amount) : ''),
    },
    {
      id: 'deposited',
      label: t('guarantee.deposited'),
      width: 140,
      figure: true,
      text: (row) => formatMoney(row.deposited),
    },
    { id: 'blocked', label: t('guarantee.blocked'), width: 140, figure: true, text: (row) => formatMoney(row.blocked) },
  ]);
</script>

{#snippet entry(row: Row)}{#if row.amount}{row.entry}{:else}<b>{row.entry}</b>{/if}{/snippet}

<div class="toolbar row spread wrap">
  <div class="period row">
    <DateField label={t('guarantee.from')} bind:value={from} data-test="statement-from" />
    <DateField label={t('guarantee.to')} bind:value={to} data-test="statement-to" />
  </div>
  <div class="row">
    <PaperButton
      kind="statement"
      size="medium"
      disabled={!reply.current}
      request={() => query && { type: 'statement', query }}
    />
    <ExportButtons disabled={!reply.current} save={async (format) => query && exportStatement(query, format)} />
  </div>
</div>
<DataTable label={t('guarantee.statement')} {rows} {columns} rowKey={(row) => row.key} data-test="statement">
  {#snippet empty()}
    <NoRows source={query ? reply : { current: null, error: undefined }} title={t('guarantee.choose_period')} />
  {/snippet}
</DataTable>

<style>
  .toolbar {
    align-items: end;
  }

  .period {
    align-items: start;
    width: 300px;
  }
</style>
