<!-- @component The rows of a list being imported, each with what it would change or what is wrong with it. -->
<script lang="ts">
  import { firmFaultText, identityFaultText } from '../../../app';
  import { formatCount, formatDay } from '../../../format';
  import type { ProblemCause, RowProblem } from '../../../generated/documents';
  import type { FieldChange, PreviewLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { DataTable, ListState, type Column, type Part } from '../../../kit';
  import { NONE } from '../../../trading';
  import { State } from '../../office';

  const TONES = { new: 'good', changed: 'accent', unchanged: 'neutral', unreadable: 'bad', conflict: 'bad' } as const;

  let { rows, part }: { rows: PreviewLine[]; part: Part } = $props();

  let selected = $state<number | null>(null);
  const chosen = $derived(rows.find((line) => line.row === selected));

  function causeText(cause: ProblemCause): string {
    if (cause.kind === 'value') return identityFaultText(cause.fault);
    if (cause.kind !== 'ambiguous_date') return t(`import.cause.${cause.kind}`, cause);
    return t('import.cause.ambiguous_date', {
      first: formatDay(cause.day_first),
      second: formatDay(cause.month_first),
    });
  }

  function problemText({ field, value, cause }: RowProblem): string {
    const name = t(`clients.field.${field}`);
    return `${value ? t('import.quoted', { field: name, value }) : name}: ${causeText(cause)}`;
  }

  function changeText({ field, from, to }: FieldChange): string {
    const shown = (value: string) => (field === 'mandate_until' ? formatDay(value) : value);
    return `${t(`clients.field.${field}`)}: ${from === null ? NONE : shown(from)} → ${shown(to)}`;
  }

  function story({ details, verdict }: PreviewLine): string {
    if (verdict.type === 'unreadable') return verdict.problems.map(problemText).join(' ');
    const who = [details?.name, details?.tax_id];
    if (verdict.type === 'conflict') return [...who, firmFaultText(verdict.fault)].join(' · ');
    if (verdict.type === 'changed') return [...who, ...verdict.changes.map(changeText)].join(' · ');
    const mandate = details?.mandate_until && formatDay(details.mandate_until);
    return [...who, mandate, details?.email, details?.iban].filter(Boolean).join(' · ');
  }

  const columns: Column<PreviewLine>[] = $derived([
    { id: 'row', label: t('import.row'), width: 76, figure: true, text: (line) => formatCount(line.row) },
    { id: 'verdict', label: t('office.state'), width: 110, cell: verdict },
    { id: 'story', label: t('import.content'), text: story },
  ]);
</script>

{#snippet verdict({ verdict: { type } }: PreviewLine)}<State
    text={t(`import.verdict.${type}`)}
    tone={TONES[type]}
  />{/snippet}

<DataTable
  label={t('import.rows')}
  {rows}
  {part}
  {columns}
  rowKey={(line) => line.row}
  bind:selected
  data-test="import-lines"
>
  {#snippet empty()}<ListState state="empty" title={t('import.no_rows')} />{/snippet}
</DataTable>
{#if chosen}<p class="card"><b>{t('import.row')} {formatCount(chosen.row)}.</b> {story(chosen)}</p>{/if}
