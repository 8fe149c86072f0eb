<!-- @component The firm's orders in every listed session, open ones first. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { app } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import type { BlotterFilter, OrderLine } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Badge, type Column } from '../../kit';
  import { commandText, priceText, quantityText, standingBrief, StandingBrief, TimeLeft } from '../../trading';
  import { clientColumn, figureColumn, sideColumn, textColumn, timeColumn } from './columns';
  import LineTable from './LineTable.svelte';
  import { ORDER_SHEET } from './sheets';
  import { orderKey } from './words';

  let { filter, compact = false }: { filter: BlotterFilter; compact?: boolean } = $props();

  const watched = watchDesk(() => ({ type: 'orders', filter }));
  let table = $state<LineTable<OrderLine>>();

  export const sheet = () => table?.sheet();

  const wide = new MediaQuery('min-width: 1100px');
  const inFull = (column: Column<OrderLine>) => (compact || !wide.current ? [] : [column]);
  const columns: Column<OrderLine>[] = $derived([
    ...inFull(timeColumn(false, ({ order, label }) => [order.at, label.zone])),
    ...inFull(textColumn('code', 'blotter.asset_code', { width: 124 }, ({ label }) => label.id)),
    textColumn('asset', 'blotter.asset', { grow: 2.4 }, ({ label }) => label.product),
    clientColumn(({ order }) => order.bidder.client),
    sideColumn(({ order }) => order.side),
    figureColumn('quantity', 104, ({ order }) => order.quantity, quantityText),
    ...inFull(figureColumn('traded', 120, ({ order }) => order.traded, quantityText)),
    figureColumn('price', 92, ({ order }) => order.price, priceText),
    {
      ...textColumn(
        'state',
        'blotter.state',
        { grow: 3.6 },
        ({ standing, label }: OrderLine) => standingBrief(standing, label).text,
      ),
      cell: stateCell,
    },
    ...inFull(textColumn('broker', 'blotter.broker', { grow: 1.4 }, ({ order }) => order.owner?.broker_name ?? '')),
  ]);
</script>

{#snippet stateCell({ order, standing, label, automation, delta_t }: OrderLine)}
  {@const unconfirmed = order.owner?.unconfirmed}
  {#if unconfirmed}
    <Badge tone="warn" title={commandText(unconfirmed, label)}>{t('blotter.unconfirmed')}</Badge>
  {:else if automation?.type === 'halted'}
    <Badge tone="warn">{t('blotter.automation_halted')}</Badge>
  {:else if automation}
    <Badge tone="accent">{t('blotter.automatic')}</Badge>
  {/if}
  <StandingBrief {standing} {label} />
  {#if delta_t && app.live}<span class="muted">·</span> <TimeLeft countdown={delta_t} />{/if}
{/snippet}

<LineTable
  bind:this={table}
  list="orders"
  {compact}
  {filter}
  {watched}
  {columns}
  exported={ORDER_SHEET}
  rowKey={orderKey}
  assetOf={({ label }) => label.id}
/>
