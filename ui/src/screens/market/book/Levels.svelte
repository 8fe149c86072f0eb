<!-- @component One side of the book: a row for each price, which opens into its single orders. -->
<script lang="ts">
  import { formatCount, formatQuantity } from '../../../format';
  import type { AssetLabel, Level } from '../../../generated/desk';
  import type { Side } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { steady } from '../../../kit';
  import { isZero, priceText } from '../../../trading';
  import type { Sight } from '../sight.svelte';
  import type { Picks } from './picks';
  import Scroller from './Scroller.svelte';
  import Who from './Who.svelte';

  interface Props {
    side: Side;
    levels: Level[];
    /** How many more there are. */
    further: number;
    sight: Sight;
    label: AssetLabel;
    picks?: Picks;
  }

  const LINE_HEIGHT = 26;

  let { side, levels, further, sight, label, picks }: Props = $props();

  const opened = $derived(sight.opened[side]);
  const drawn = $derived(levels.slice(0, sight.lines[side]));
  const undrawn = $derived(levels.length - drawn.length + further);

  /** Each level's line, counting the orders shown above it. */
  const lines = $derived.by(() => {
    let line = 0;
    return drawn.map(
      ({ price, orders }) =>
        (line += 1 + (opened.has(price) ? orders.length : 0)) - (opened.has(price) ? orders.length : 0),
    );
  });

  /** One change in the book changes the depth of every level behind it, so only the one under the pointer is worded. */
  let pointedAt = $state<string>();

  const depthText = ({ depth }: Level) => t('market.depth', { quantity: formatQuantity(depth, label.unit) });
  const toggle = (price: string) => opened.delete(price) || opened.add(price);
</script>

<Scroller
  label={t(`trading.side.${side}`)}
  test="levels-{side}"
  lines={{ height: LINE_HEIGHT, undrawn, onreach: (reach) => (sight.lines[side] = reach) }}
>
  <table class={side} style:--row-height="{LINE_HEIGHT}px">
    <thead>
      <tr>
        <th class="side">{t(`trading.side.${side}`)}</th>
        <th class="figure">{t('market.column.quantity')}</th>
        <th class="figure">{t('market.column.price')}</th>
      </tr>
    </thead>
    <tbody>
      {#each drawn as level, index (level.price)}
        <!-- Apart, so that a change of one figure is not a change of the others. -->
        {@const price = level.price}
        {@const quantity = level.quantity}
        {@const count = level.count}
        {@const shownPrice = priceText(price, label)}
        {@const open = opened.has(price)}
        {@const ours = !isZero(level.ours)}
        <tr class:marked={ours} use:steady={lines[index] ?? 0} data-test="level">
          <td>
            <button
              type="button"
              class="opener"
              aria-expanded={open}
              onclick={() => toggle(price)}
              data-test="level-open"
            >
              <span class="muted">{formatCount(count)}</span>
              <span class="spoken">{t('market.orders_at', { count, price: shownPrice })}</span>
              {#if ours}<strong>{t('trading.bidder.ours')}</strong>{/if}
            </button>
          </td>
          <td
            class="figure"
            title={pointedAt === price ? depthText(level) : undefined}
            onpointerenter={() => (pointedAt = price)}
          >
            {formatQuantity(quantity)}
          </td>
          <td class="figure price">
            {#if picks}
              <button type="button" onclick={() => picks.price(price)} data-test="level-price">
                {shownPrice}
              </button>
            {:else}{shownPrice}{/if}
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

    /* Not an icon, which would cost more to make than the rest of its row; nor turned, which would make it a layer. */
    &::before {
      content: '›';
      display: inline-block;
      width: 13px;
      font-size: var(--text-lg);
      line-height: 1;
      text-align: center;
    }

    &[aria-expanded='true']::before {
      transform: rotate(90deg);
    }
  }

  /* Part of its button's name. Hidden the usual way, it would be a layer too. */
  .spoken {
    font-size: 0;
  }

  .price button:hover {
    text-decoration: underline;
  }

  .order {
    background: var(--panel);
  }
</style>
