// Which list is shown, and which of its lines.
import type { BlotterFilter } from '../../generated/desk';

export const LISTS = ['orders', 'trades', 'activity'] as const;
export type List = (typeof LISTS)[number];

export const EVERYTHING: BlotterFilter = { search: '', client: null, asset: null, unconfirmed: false, most: null };
