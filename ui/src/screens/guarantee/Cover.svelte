<!-- @component Whether the free guarantee covers each session on the watch list, in the order in which they start. -->
<script lang="ts">
  import { go } from '../../app';
  import type { Watched } from '../../backend';
  import { formatMoney, formatQuantity } from '../../format';
  import type { CoverLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { DataTable, type Column } from '../../kit';
  import { NoRows, State, when } from '../office';

  let { cover }: { cover: Watched<CoverLine[]> } = $props();

  const columns: Column<CoverLine>[] = $derived([
    { id: 'starts', label: t('guarantee.starts'), width: 150, text: (line) => when(line.starts) },
    { id: 'asset', label: t('office.asset'), text: (line) => `${line.asset} ${line.product}` },
    {
      id: 'quantity',
      label: t('guarantee.quantity'),
      width: 150,
      figure: true,
      text: (line) => formatQuantity(line.quantity, line.unit),
    },
    {
      id: 'needed',
      label: t('guarantee.needed'),
      width: 170,
      figure: true,
      text: (line) => formatMoney(line.needed, line.currency),
    },
    {
      id: 'available',
      label: t('guarantee.available_then'),
      width: 170,
      figure: true,
      text: (line) => formatMoney(line.available, line.currency),
    },
    { id: 'state', label: t('office.state'), width: 220, cell: verdict },
  ]);
</script>

{#snippet verdict({ shortfall, currency, entered }: CoverLine)}
  {#if shortfall !== null}
    <State text={t('guarantee.short', { amount: formatMoney(shortfall, currency) })} tone="bad" />
  {:else}
    <State text={t(entered ? 'guarantee.entered' : 'guarantee.covered')} tone="good" />
  {/if}
{/snippet}

<p class="toolbar muted">{t('guarantee.cover.detail')}</p>
<DataTable
  label={t('guarantee.cover')}
  rows={cover.current ?? []}
  {columns}
  rowKey={(line) => line.asset}
  onactivate={(line) => go('market', line.asset)}
  data-test="cover"
>
  {#snippet empty()}<NoRows
      source={cover}
      title={t('guarantee.no_cover')}
      detail={t('guarantee.no_cover.detail')}
    />{/snippet}
</DataTable>
