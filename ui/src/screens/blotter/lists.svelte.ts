// The three lists as tabs, for the screen and for the dock alike.
import { watchDesk } from '../../backend/desk';
import type { BlotterFilter } from '../../generated/desk';
import { t } from '../../i18n';
import Activity from './Activity.svelte';
import { LISTS, type List } from './filter';
import Orders from './Orders.svelte';
import Trades from './Trades.svelte';

export const TABLES = { orders: Orders, trades: Trades, activity: Activity };

/** Each tab with the number of its lines that pass the filter. */
export function watchTabs(filter: () => BlotterFilter): () => { value: List; label: string; count?: number }[] {
  const orders = watchDesk(() => ({ type: 'orders', filter: { ...filter(), most: 0 } }));
  const trades = watchDesk(() => ({ type: 'trades', filter: { ...filter(), most: 0 } }));
  return () => {
    const counts = { orders: orders.current?.total, trades: trades.current?.total, activity: undefined };
    return LISTS.map((value) => ({ value, label: t(`blotter.${value}`), count: counts[value] }));
  };
}
