// Limits while they are being typed. An empty box is no limit.
import type { Currency, Limits } from '../../generated/rules';

const CURRENCIES = ['RON', 'MDL'] as const satisfies Currency[];

interface Typed {
  currency: Currency;
  order: string | null;
  open: string | null;
}

export class LimitsDraft {
  rows = $state<Typed[]>([]);

  constructor(limits: Limits) {
    this.rows = CURRENCIES.map((currency) => {
      const limit = limits.find((one) => one.currency === currency);
      return { currency, order: limit?.order_value ?? '', open: limit?.open_value ?? '' };
    });
  }

  /** Null while a box holds something that is not one number. */
  get limits(): Limits | null {
    if (this.rows.some(({ order, open }) => order === null || open === null)) return null;
    const set = this.rows.filter(({ order, open }) => order || open);
    return set.map(({ currency, order, open }) => ({ currency, order_value: order || null, open_value: open || null }));
  }
}
