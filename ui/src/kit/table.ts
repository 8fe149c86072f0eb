// What a DataTable's columns are, how its rows sort, and which of them are in view.
import type { Snippet } from 'svelte';
import { decimalRank } from '../format';

/** Equal to --row-height. */
export const ROW_HEIGHT = 30;
const SPARE_ROWS = 6;

export interface Column<Row> {
  id: string;
  label: string;
  /** Keeps the label for screen readers only, as over a column of buttons. */
  hideLabel?: boolean;
  /** In pixels. A column without one shares what is left, by `grow`. */
  width?: number;
  grow?: number;
  /** Right-aligned; strings from `sortBy` are then decimals. */
  figure?: boolean;
  text?: (row: Row) => string;
  /** Drawn in place of `text`. */
  cell?: Snippet<[Row]>;
  /** Makes the column sortable. Rows that give null come last either way. */
  sortBy?: (row: Row) => string | number | null;
}

export interface Part {
  offset: number;
  total: number;
  /** Told which rows are in view, `end` excluded. */
  onview: (start: number, end: number) => void;
}

export interface Sort {
  column: string;
  descending: boolean;
}

type Rank = string | number | bigint;

function rankOf<Row>(row: Row, column: Column<Row>): Rank | null {
  const value = column.sortBy?.(row) ?? null;
  return column.figure && typeof value === 'string' ? decimalRank(value) : value;
}

export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean, locale: string): Row[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  const direction = descending ? -1 : 1;

  function compare(left: Rank | null, right: Rank | null): number {
    if (left === right) return 0;
    if (left === null) return 1;
    if (right === null) return -1;
    if (typeof left === 'string' && typeof right === 'string') return direction * collator.compare(left, right);
    return left < right ? -direction : direction;
  }

  return rows
    .map((row) => ({ row, rank: rankOf(row, column) }))
    .sort((left, right) => compare(left.rank, right.rank))
    .map(({ row }) => row);
}

/** The rows to draw, `end` excluded. The list may have shrunk since it was scrolled. */
export function visibleRange(count: number, scrollTop: number, height: number): { start: number; end: number } {
  const fitting = Math.ceil(height / ROW_HEIGHT);
  const first = Math.min(Math.floor(scrollTop / ROW_HEIGHT), count - fitting);
  const start = Math.max(0, first - SPARE_ROWS);
  return { start, end: Math.min(count, start + fitting + 2 * SPARE_ROWS) };
}

/** The row that a key leads to from row `from` (-1 for none), or undefined for a key that does not move. */
export function rowAfterKey(key: string, from: number, count: number, height: number): number | undefined {
  const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 2);
  const targets: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - page,
    PageDown: from + page,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(count - 1, target));
}
