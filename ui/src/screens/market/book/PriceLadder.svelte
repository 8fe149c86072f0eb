<!-- @component Prices in a column, with what is bid and asked at each. A click beside a price fills the ticket. -->
<script lang="ts">
  import { formatQuantity } from '../../../format';
  import type { AssetLabel, PriceRung } from '../../../generated/desk';
  import type { Side } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Later, steady } from '../../../kit';
  import { priceText } from '../../../trading';
  import type { Picks } from './picks';
  import Scroller from './Scroller.svelte';

  let { rungs, label, picks }: { rungs: PriceRung[]; label: AssetLabel; picks?: Picks } = $props();

  let table = $state<HTMLTableElement>();
  let pointedAt = $state(false);

  const bestBid = $derived(rungs.findIndex(({ bid }) => bid !== null));
  const bestAsk = $derived(rungs.findLastIndex(({ ask }) => ask !== null));
  const touch = $derived([bestBid, bestAsk].filter((index) => index >= 0));
  const centre = $derived(
    Math.round(touch.length > 0 ? touch.reduce((sum, index) => sum + index) / touch.length : rungs.length / 2),
  );

  // It follows the market, but never from under the pointer.
  $effect(() => {
    const row = table?.tBodies[0]?.rows[centre];
    const box = table?.parentElement;
    if (row && box && !pointedAt) box.scrollTop = row.offsetTop - box.clientHeight / 2;
  });
</script>

{#snippet cell(side: Side, price: string, quantity: string | null, ours: string | null)}
  <td class={[side, { some: quantity }]}>
    <!-- The ticket's arrows are the keyboard's way along these prices. -->
    <button
      type="button"
      tabindex="-1"
      disabled={!picks}
      title={t('market.ladder.fill', { side, price: priceText(price, label) })}
      onclick={() => picks?.price(price, side)}
      data-test="ladder-{side}"
    >
      {#if ours}<span title={t('market.your_order')}>●</span>{/if}
      {quantity ? formatQuantity(quantity) : ''}
    </button>
  </td>
{/snippet}

<div class="ladder island">
  <Later>
    <Scroller label={t('market.ladder')} test="ladder">
      <table bind:this={table} onpointerenter={() => (pointedAt = true)} onpointerleave={() => (pointedAt = false)}>
        <thead>
          <tr>
            <th>{t('market.ladder.buy')}</th>
            <th>{t('market.column.price')}</th>
            <th>{t('market.ladder.sell')}</th>
          </tr>
        </thead>
        <tbody>
          {#each rungs as rung, place (rung.price)}
            <tr use:steady={place} data-test="ladder-rung">
              {@render cell('buy', rung.price, rung.bid, rung.our_bid)}
              <td class="price" class:last={rung.last} title={rung.last ? t('market.last') : undefined}>
                {priceText(rung.price, label)}
              </td>
              {@render cell('sell', rung.price, rung.ask, rung.our_ask)}
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  </Later>
</div>

<style>
  .ladder {
    flex: 0 0 clamp(220px, 30%, 320px);
    min-width: 0;
  }

  table {
    --row-height: 22px;
    font-size: var(--text-sm);
    table-layout: fixed;

    & :is(th, .price) {
      text-align: center;
    }

    & tbody tr td {
      padding: 0;
    }
  }

  .price {
    background: var(--panel);
  }

  .last {
    box-shadow: inset 0 0 0 1px var(--warn);
    font-weight: 600;
  }

  button {
    display: block;
    width: 100%;
    height: 21px;
    padding-inline: 6px;
    text-align: right;

    &:disabled {
      cursor: default;
    }

    &:hover:enabled {
      box-shadow: inset 0 0 0 1px var(--accent);
    }
  }

  .buy.some {
    background: var(--good-soft);
  }

  .sell.some {
    background: var(--bad-soft);
  }

  span {
    float: left;
    color: var(--accent);
  }
</style>
