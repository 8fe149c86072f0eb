<!-- @component One side of the book: a row for each price, which opens into its single orders. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { SvelteSet } from 'svelte/reactivity';
  import { formatCount, formatQuantity } from '../../../format';
  import type { AssetLabel, Level } from '../../../generated/desk';
  import type { Side } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { steady } from '../../../kit';
  import { isZero, priceText } from '../../../trading';
  import type { Picks } from './picks';
  import Scroller from './Scroller.svelte';
  import Who from './Who.svelte';

  let { side, levels, label, picks }: { side: Side; levels: Level[]; label: AssetLabel; picks?: Picks } = $props();

  const opened = new SvelteSet<string>();

  /** Each level's line, counting the orders shown above it. */
  const lines = $derived.by(() => {
    let line = 0;
    return levels.map(
      ({ price, orders }) =>
        (line += 1 + (opened.has(price) ? orders.length : 0)) - (opened.has(price) ? orders.length : 0),
    );
  });

  const toggle = (price: string) => opened.delete(price) || opened.add(price);
</script>

<Scroller label={t(`trading.side.${side}`)} test="levels-{side}">
  <table class={side}>
    <thead>
      <tr>
        <th class="side">{t(`trading.side.${side}`)}</th>
        <th class="figure">{t('market.column.quantity')}</th>
        <th class="figure">{t('market.column.price')}</th>
      </tr>
    </thead>
    <tbody>
      {#each levels as level, index (level.price)}
        {@const open = opened.has(level.price)}
        {@const ours = !isZero(level.ours)}
        {@const Chevron = open ? ChevronDown : ChevronRight}
        <tr class:marked={ours} use:steady={lines[index] ?? 0} data-test="level">
          <td>
            <button
              type="button"
              class="opener"
              aria-expanded={open}
              onclick={() => toggle(level.price)}
              data-test="level-open"
            >
              <Chevron size={13} />
              <span class="muted">{formatCount(level.count)}</span>
              <span class="visually-hidden">
                {t('market.orders_at', { count: level.count, price: priceText(level.price, label) })}
              </span>
              {#if ours}<strong>{t('trading.bidder.ours')}</strong>{/if}
            </button>
          </td>
          <td class="figure" title={t('market.depth', { quantity: formatQuantity(level.depth, label.unit) })}>
            {formatQuantity(level.quantity)}
          </td>
          <td class="figure price">
            {#if picks}
              <button type="button" onclick={() => picks.price(level.price)} data-test="level-price">
                {priceText(level.price, label)}
              </button>
            {:else}{priceText(level.price, label)}{/if}
          </td>
        </tr>
        {#each open ? level.orders : [] as order, place (order.id)}
          <tr class="order small" use:steady={(lines[index] ?? 0) + place} data-test="level-order">
            <td class="who"><Who {order} {picks} /></td>
            <td class="figure">{formatQuantity(order.remainder)}</td>
            <td class="figure">{t(`trading.attribute.${order.attribute}`)}</td>
          </tr>
        {/each}
      {:else}
        <tr><td colspan="3" class="muted">{t('market.no_orders')}</td></tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  table {
    --row-height: 26px;
    table-layout: fixed;
  }

  .buy {
    --side: var(--good);
  }

  .sell {
    --side: var(--bad);
  }

  .side {
    width: 38%;
  }

  th.side,
  .price {
    color: var(--side);
    font-weight: 600;
  }

  .opener {
    width: 100%;
    text-align: left;
  }

  .price button:hover {
    text-decoration: underline;
  }

  .order {
    background: var(--panel);
  }
</style>
