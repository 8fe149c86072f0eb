<!-- @component What is blocked now, by order and by client. -->
<script lang="ts">
  import { go } from '../../app';
  import { watchDeals } from '../../backend/deals';
  import { formatCount, formatMoney } from '../../format';
  import type { BlockLine, ClientBlock, GuaranteeView } from '../../generated/office';
  import { t } from '../../i18n';
  import { DataTable, ListState, Segmented, type Column } from '../../kit';
  import { clientText } from '../../trading';
  import { needsText } from '../deals';

  let { view }: { view: GuaranteeView } = $props();

  let by = $state<'order' | 'client'>('order');

  const releases = watchDeals(() => ({ type: 'releases' }));
  const needs = $derived(new Map(releases.current?.map(({ release }) => [release.block.order, release.needs])));

  const orderColumns: Column<BlockLine>[] = $derived([
    {
      id: 'asset',
      label: t('office.asset'),
      grow: 2,
      text: (line) => `${line.block.asset} ${line.product}`,
      sortBy: (line) => line.block.asset,
    },
    { id: 'order', label: t('guarantee.order'), width: 140, text: (line) => line.block.order },
    {
      id: 'client',
      label: t('office.client'),
      grow: 2,
      text: (line) => `${line.block.client} ${line.client_name}`,
      sortBy: (line) => line.client_name,
    },
    {
      id: 'broker',
      label: t('guarantee.broker'),
      text: (line) => line.broker_name,
      sortBy: (line) => line.broker_name,
    },
    {
      id: 'needs',
      label: t('deals.still_needed'),
      grow: 3,
      text: ({ block }) => needsText(needs.get(block.order) ?? [], block.currency),
    },
    {
      id: 'blocked',
      label: t('guarantee.blocked'),
      width: 150,
      figure: true,
      text: (line) => formatMoney(line.block.guarantee),
      sortBy: (line) => line.block.guarantee,
    },
  ]);
  const clientColumns: Column<ClientBlock>[] = $derived([
    {
      id: 'client',
      label: t('office.client'),
      text: (line) => clientText(line.client),
      sortBy: (line) => line.client.name,
    },
    { id: 'orders', label: t('clients.orders'), width: 100, figure: true, text: (line) => formatCount(line.orders) },
    {
      id: 'blocked',
      label: t('guarantee.blocked'),
      width: 150,
      figure: true,
      text: (line) => formatMoney(line.guarantee),
      sortBy: (line) => line.guarantee,
    },
  ]);
</script>

{#snippet empty()}<ListState
    state="empty"
    title={t('guarantee.no_blocks')}
    detail={t('guarantee.no_blocks.detail')}
  />{/snippet}

<div class="toolbar row">
  <Segmented
    label={t('guarantee.blocks')}
    hideLabel
    bind:value={by}
    options={[
      { value: 'order', label: t('guarantee.by_order') },
      { value: 'client', label: t('guarantee.by_client') },
    ]}
    data-test="blocks-by"
  />
</div>
{#if by === 'order'}
  <DataTable
    label={t('guarantee.by_order')}
    rows={view.blocks}
    columns={orderColumns}
    rowKey={({ block }) => `${block.asset} ${block.order}`}
    onactivate={({ block }) =>
      go(needs.get(block.order)?.[0]?.type === 'session_end' ? 'market' : 'contracts', block.asset)}
    {empty}
    data-test="blocks"
  />
{:else}
  <DataTable
    label={t('guarantee.by_client')}
    rows={view.by_client}
    columns={clientColumns}
    rowKey={(line) => line.client.code}
    {empty}
    data-test="client-blocks"
  />
{/if}
