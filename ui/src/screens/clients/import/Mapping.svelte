<!-- @component How the file was read: its sheet, its headers, its dates and each column. A person can overrule all four. -->
<script lang="ts">
  import { attempt } from '../../../app';
  import { rereadClientList } from '../../../backend/office';
  import type { ClientField, ListChoices } from '../../../generated/documents';
  import type { PreviewSummary } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Select } from '../../../kit';

  const FIELDS = ['name', 'tax_id', 'code', 'iban', 'email', 'mandate_until'] as const satisfies ClientField[];
  const HEADER_ROWS_OFFERED = 20;

  let { summary, chosen, disabled }: { summary: PreviewSummary; chosen: ListChoices; disabled: boolean } = $props();

  // Overwritten at once, so that a second choice made before the first comes back keeps the first.
  let choices = $derived(chosen);

  const fields = $derived([
    { value: 'none' as const, label: t('import.left_out') },
    ...FIELDS.map((field) => ({ value: field, label: t(`clients.field.${field}`) })),
  ]);
  const headerRows = $derived(
    [...new Set([...Array(HEADER_ROWS_OFFERED + 1).keys(), summary.header_row])].map((row) => ({
      value: String(row),
      label: t('import.header_row.option', { row }),
    })),
  );

  function choose(change: Partial<ListChoices>) {
    choices = { ...choices, ...change };
    void attempt(() => rereadClientList(choices));
  }

  function map(index: number, field: ClientField | 'none') {
    choose({ columns: [...choices.columns, { index, field: field === 'none' ? null : field }] });
  }
</script>

<h2>{t('import.columns')}</h2>

{#if summary.asks_date_order || choices.dates}
  <Select
    label={t('import.dates')}
    error={choices.dates ? null : t('import.dates.hint')}
    value={choices.dates}
    options={[
      { value: 'dmy', label: t('import.dates.dmy') },
      { value: 'mdy', label: t('import.dates.mdy') },
    ]}
    {disabled}
    onchange={(dates) => choose({ dates })}
    data-test="import-dates"
  />
{/if}
<div class="columns">
  {#if summary.sheets.length > 1}
    <Select
      label={t('import.sheet')}
      hint={summary.other_lists.length
        ? t('import.other_lists', { sheets: summary.other_lists.join(', ') })
        : undefined}
      value={summary.sheet}
      options={summary.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
      {disabled}
      onchange={(sheet) => choose({ sheet, header_row: null, columns: [] })}
      data-test="import-sheet"
    />
  {/if}
  <Select
    label={t('import.header_row')}
    hint={summary.skipped ? t('import.skipped', { count: summary.skipped }) : undefined}
    value={String(summary.header_row)}
    options={headerRows}
    {disabled}
    onchange={(row) => choose({ header_row: parseInt(row) })}
    data-test="import-header-row"
  />
</div>
<hr />

{#each summary.columns as column (column.index)}
  <div class="column">
    <div>
      <p class="truncate"><span class="muted">{column.letter}</span> <b>{column.header}</b></p>
      <p class="truncate muted small">{column.sample}</p>
    </div>
    <Select
      label={t('import.column', { letter: column.letter, header: column.header })}
      hideLabel
      value={column.field ?? 'none'}
      options={fields}
      {disabled}
      onchange={(field) => map(column.index, field)}
      data-test="column-{column.letter}"
    />
  </div>
{/each}
<p class="muted small">{t('import.erases_nothing')}</p>

<style>
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 160px;
    align-items: center;
    gap: var(--space-2);
  }
</style>
