<!-- @component One of the three lists, with its states. A row opens its asset. -->
<script lang="ts" generics="Line">
  import { go } from '../../app';
  import { remembered, type Watched } from '../../backend';
  import type { Sheet } from '../../generated/app';
  import type { BlotterFilter, Lines } from '../../generated/desk';
  import { locale, t } from '../../i18n';
  import { DataTable, ListState, type Column, type Sort } from '../../kit';
  import { sortRows } from '../../kit/table';
  import type { List } from './filter';
  import { sheetOf, type SheetColumns } from './sheets';

  interface Props {
    list: List;
    compact: boolean;
    filter: BlotterFilter;
    watched: Watched<Lines<Line>>;
    columns: Column<Line>[];
    exported: SheetColumns<Line>;
    rowKey: (line: Line) => string;
    assetOf: (line: Line) => string;
  }

  let { list, compact, filter, watched, columns, exported, rowKey, assetOf }: Props = $props();

  const name = $derived(compact ? `dock-${list}` : list);
  const sort = $derived(remembered<Sort | null>(`${name}.sort`, null));
  const lines = $derived(watched.current?.lines ?? []);
  const total = $derived(watched.current?.total ?? 0);
  const filtered = $derived(filter.search !== '' || filter.client !== null || filter.unconfirmed);

  /** The lines in the order shown. Undefined while they still answer an earlier filter. */
  export function sheet(): Sheet | undefined {
    if (!watched.settled) return undefined;
    const column = columns.find(({ id }) => id === sort.current?.column);
    const sorted = column ? sortRows(lines, column, sort.current?.descending ?? false, locale()) : lines;
    return sheetOf(t(`blotter.${list}`), exported, sorted);
  }
</script>

<DataTable
  label={t(`blotter.${list}`)}
  rows={lines}
  {columns}
  {rowKey}
  bind:sort={() => sort.current ?? undefined, (next) => (sort.current = next ?? null)}
  activateOnClick
  onactivate={(line) => go('market', assetOf(line))}
  data-test={name}
>
  {#snippet empty()}
    {#if watched.error}
      <ListState state="failed" detail={watched.error} />
    {:else if !watched.current}
      <ListState state="loading" />
    {:else if filtered}
      <ListState state="empty" title={t('blotter.no_match')} detail={t('blotter.no_match.detail')} />
    {:else}
      <ListState
        state="empty"
        title={t(`blotter.${list}.none`)}
        detail={compact ? undefined : t(`blotter.${list}.none.detail`)}
      />
    {/if}
  {/snippet}
</DataTable>
{#if !compact}
  <p class="row spread muted small">
    <span data-test="line-count">
      {total > lines.length
        ? t('blotter.count.some', { shown: lines.length, total })
        : t('blotter.count', { count: total })}
    </span>
    <span>{t(list === 'activity' ? 'blotter.reach.log' : 'blotter.reach')}</span>
  </p>
{/if}

<style>
  p {
    padding: var(--space-2) 10px;
  }
</style>
