import type { Side } from '../../../generated/rules';

/** What a click in the book hands to the ticket. A click never sends. */
export interface Picks {
  price: (price: string, side?: Side) => void;
  order: (order: string) => void;
}
