// Following one deal, and finding things on its page.
import { app } from '../../../backend';
import { pastDeal, watchDeals } from '../../../backend/deals';
import { formatMoney, formatPercent } from '../../../format';
import type { DealOrder, DealPage } from '../../../generated/office';
import type { Choice, Commission, DealCommand } from '../../../generated/rules';
import { t } from '../../../i18n';
import { bidderText } from '../../../trading';
import { Loaded } from '../../office';

/** A deal that is long finished is not in the picture, and is fetched. */
export function followDeal(asset: () => string): { readonly current?: DealPage; readonly error?: string } {
  const present = watchDeals(() => ({ type: 'deal', asset: asset() }));
  const isPast = $derived(app.live && present.settled && !present.current && !present.error);
  const past = new Loaded(() => (isPast ? pastDeal(asset()) : null));
  return {
    get current() {
      return present.current ?? (past.current?.label.id === asset() ? past.current : undefined);
    },
    get error() {
      return present.error ?? past.error;
    },
  };
}

export function choicesOf(deal: DealPage, wanted: (command: DealCommand) => boolean): Choice[] {
  return deal.choices.filter(({ command }) => wanted(command));
}

export function orderOf(deal: DealPage, id: string): DealOrder | undefined {
  return deal.orders.find((order) => order.id === id);
}

export function orderName(deal: DealPage, id: string): string {
  return bidderText(orderOf(deal, id)?.bidder ?? null);
}

/** Both ends, where the grid has two. */
export function chargeRange({ lowest, highest, rates }: Commission, currency: string): string {
  const span = (low: string, high: string) => (low === high ? high : t('deals.span', { low, high }));
  const amounts = `${span(formatMoney(lowest), formatMoney(highest))} ${currency}`;
  return rates ? `${amounts} (${span(formatPercent(rates[0]), formatPercent(rates[1]))})` : amounts;
}
