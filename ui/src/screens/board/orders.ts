// A session's orders as one list, whatever its procedure.
import type { OrderRow, SessionScreen } from '../../generated/desk';

export function ordersOf({ book }: SessionScreen): OrderRow[] {
  switch (book.type) {
    case 'single':
      return [...book.initiators, ...book.offers.map((offer) => offer.order)];
    case 'double':
      return [...book.bids, ...book.asks].flatMap((level) => level.orders);
    case 'direct':
      return [book.buy, book.sell].filter((order) => order !== null);
  }
}
