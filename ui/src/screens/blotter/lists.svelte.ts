// The three lists as tabs, for the screen and for the dock alike.
import { app } from '../../backend';
import { watchDesk } from '../../backend/desk';
import type { BlotterFilter } from '../../generated/desk';
import { t } from '../../i18n';
import Activity from './Activity.svelte';
import { LISTS, type List } from './filter';
import Orders from './Orders.svelte';
import Trades from './Trades.svelte';

export const TABLES = { orders: Orders, trades: Trades, activity: Activity };

/** Each tab with the number of its lines that pass the filter. The log's tab counts only what is unconfirmed. */
export function watchTabs(filter: () => BlotterFilter): () => { value: List; label: string; count?: number }[] {
  const orders = watchDesk(() => ({ type: 'orders', filter: { ...filter(), most: 0 } }));
  const trades = watchDesk(() => ({ type: 'trades', filter: { ...filter(), most: 0 } }));
  const unconfirmed = $derived(app.connection?.unconfirmed ?? 0);
  return () => {
    const counts = { orders: orders.current?.total, trades: trades.current?.total, activity: undefined };
    const label = (list: List) =>
      list === 'activity' && unconfirmed > 0
        ? t('blotter.activity.unconfirmed', { count: unconfirmed })
        : t(`blotter.${list}`);
    return LISTS.map((value) => ({ value, label: label(value), count: counts[value] }));
  };
}
