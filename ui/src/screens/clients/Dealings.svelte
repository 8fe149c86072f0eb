<!-- @component A client's orders and trades in the sessions now listed, and every session that it ever had an order in. -->
<script lang="ts">
  import { EXCHANGE_ZONE, go } from '../../app';
  import { ask } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { formatDate } from '../../format';
  import { t } from '../../i18n';
  import { Button, Tabs } from '../../kit';
  import { standingBrief, termsText } from '../../trading';
  import { Loaded, NoRows, when } from '../office';

  const MOST_LINES = 100;

  let { client }: { client: string } = $props();

  let tab = $state<'orders' | 'trades' | 'sessions'>('orders');
  /** The last asset of the page before. */
  let before = $state<string | null>(null);

  const filter = $derived({ search: '', client, asset: null, unconfirmed: false, most: MOST_LINES });
  const orders = watchDesk(() => ({ type: 'orders', filter }));
  const trades = watchDesk(() => ({ type: 'trades', filter }));
  const past = new Loaded(() => (tab === 'sessions' ? ask({ type: 'sessions', before, client, product: null }) : null));

  const lines = $derived.by(() => {
    if (tab === 'orders') {
      return orders.current?.lines.map(({ label, order, standing }) => ({
        asset: label.id,
        product: label.product,
        terms: `${t(`trading.side.${order.side}`)} ${termsText(order.quantity, order.price, label)}`,
        note: standingBrief(standing, label).text,
      }));
    }
    if (tab === 'trades') {
      return trades.current?.lines.map(({ label, side, trade }) => ({
        asset: label.id,
        product: label.product,
        terms: `${t(`trading.side.${side}`)} ${termsText(trade.quantity, trade.price, label)}`,
        note: when(trade.at),
      }));
    }
    return past.current?.sessions.map(({ id, asset, closed_at }) => ({
      asset: id,
      product: asset.product,
      terms: id,
      note: closed_at === null ? t('clients.session_open') : formatDate(closed_at, EXCHANGE_ZONE),
    }));
  });
</script>

<div>
  <Tabs
    label={t('clients.dealings')}
    bind:value={tab}
    onchange={() => (before = null)}
    tabs={[
      { value: 'orders', label: t('clients.orders'), count: orders.current?.total },
      { value: 'trades', label: t('clients.trades'), count: trades.current?.total },
      { value: 'sessions', label: t('clients.sessions') },
    ]}
    data-test="dealings"
  >
    {#each lines ?? [] as line, index (index)}
      <button class="line" onclick={() => go('market', line.asset)} data-test="dealing">
        <b class="truncate">{line.product}</b>
        <span class="row spread muted"><span>{line.terms}</span><span>{line.note}</span></span>
      </button>
    {:else}
      <NoRows source={{ orders, trades, sessions: past }[tab]} title={t(`clients.no_${tab}`)} />
    {/each}
    {#if past.current?.more}
      <Button variant="link" onclick={() => (before = lines?.at(-1)?.asset ?? null)}>{t('office.older')}</Button>
    {/if}
  </Tabs>
</div>

<style>
  .line {
    display: grid;
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
    outline-offset: -2px;
    text-align: left;

    &:hover {
      background: var(--hover);
    }
  }
</style>
