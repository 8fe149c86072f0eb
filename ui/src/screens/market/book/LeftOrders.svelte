<!-- @component One side's orders that the close of a double-competitive session found still open. -->
<script lang="ts">
  import { formatQuantity } from '../../../format';
  import type { AssetLabel, OrderRow } from '../../../generated/desk';
  import type { Side } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { priceText } from '../../../trading';
  import Scroller from './Scroller.svelte';
  import Who from './Who.svelte';

  let { side, left, label }: { side: Side; left: OrderRow[]; label: AssetLabel } = $props();
</script>

<Scroller label={t(`trading.left.${side}`)} test="left-{side}">
  <table>
    <thead>
      <tr>
        <th>{t(`trading.left.${side}`)}</th>
        <th class="figure">{t('market.column.quantity')}</th>
        <th class="figure">{t('market.column.price')}</th>
      </tr>
    </thead>
    <tbody>
      {#each left.filter((order) => order.side === side) as order (order.id)}
        <tr data-test="left-order">
          <td><Who {order} /></td>
          <td class="figure">{formatQuantity(order.remainder)}</td>
          <td class="figure">{priceText(order.price, label)}</td>
        </tr>
      {:else}
        <tr><td colspan="3" class="muted">{t('market.no_orders')}</td></tr>
      {/each}
    </tbody>
  </table>
</Scroller>
