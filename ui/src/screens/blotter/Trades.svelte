<!-- @component The firm's trades in every listed session, newest first. -->
<script lang="ts">
  import { watchDesk } from '../../backend/desk';
  import type { BlotterFilter, TradeLine } from '../../generated/desk';
  import { t } from '../../i18n';
  import type { Column } from '../../kit';
  import { bidderText, priceText, quantityText, valueText } from '../../trading';
  import { clientColumn, figureColumn, sideColumn, textColumn, timeColumn } from './columns';
  import LineTable from './LineTable.svelte';
  import { TRADE_SHEET } from './sheets';

  let { filter, compact = false }: { filter: BlotterFilter; compact?: boolean } = $props();

  const watched = watchDesk(() => ({ type: 'trades', filter }));
  let table = $state<LineTable<TradeLine>>();

  export const sheet = () => table?.sheet();

  const inFull = (column: Column<TradeLine>) => (compact ? [] : [column]);
  const columns: Column<TradeLine>[] = $derived([
    timeColumn(compact, ({ trade, label }) => [trade.at, label.zone]),
    ...inFull(textColumn('code', 'blotter.asset_code', { width: 124 }, ({ label }) => label.id)),
    textColumn('asset', 'blotter.asset', { grow: 2.4 }, ({ label, trade }) =>
      trade.fell_through ? `✕ ${t('trading.fell_through')} · ${label.product}` : label.product,
    ),
    clientColumn(({ client }) => client),
    sideColumn(({ side }) => side),
    figureColumn('quantity', 104, ({ trade }) => trade.quantity, quantityText),
    figureColumn('price', 92, ({ trade }) => trade.price, priceText),
    ...inFull(figureColumn('value', 164, ({ trade }) => trade.value, valueText)),
    ...inFull(
      textColumn('counterparty', 'blotter.counterparty', { grow: 3.4 }, (line) => bidderText(line.counterparty)),
    ),
  ]);
</script>

<LineTable
  bind:this={table}
  list="trades"
  {compact}
  {filter}
  {watched}
  {columns}
  exported={TRADE_SHEET}
  rowKey={({ label, trade, side }) => `${label.id} ${trade.number} ${side}`}
  assetOf={({ label }) => label.id}
/>
