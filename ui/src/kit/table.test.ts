import { expect, test } from 'vitest';
import { ROW_HEIGHT, rowAfterKey, sortRows, visibleRange, type Column } from './table';

const names: Column<string> = { id: 'name', label: 'Client', sortBy: (name) => name };
const prices: Column<string | null> = { id: 'price', label: 'Price', figure: true, sortBy: (price) => price };

test('prices sort exactly, and rows without one come last either way', () => {
  const rows = ['9007199254740993', null, '989.5', '-2', '9007199254740992.9', '1010'];
  const rising = ['-2', '989.5', '1010', '9007199254740992.9', '9007199254740993'];
  expect(sortRows(rows, prices, false, 'ro')).toEqual([...rising, null]);
  expect(sortRows(rows, prices, true, 'ro')).toEqual([...rising.toReversed(), null]);
});

test('equal prices keep their order', () => {
  expect(sortRows(['1.50', '1.5'], prices, true, 'ro')).toEqual(['1.50', '1.5']);
});

test('names sort by the Romanian alphabet, and the numbers in them by value', () => {
  const rows = ['Tudor', 'Ștefan', 'CL-10', 'Suciu', 'CL-9'];
  expect(sortRows(rows, names, false, 'ro')).toEqual(['CL-9', 'CL-10', 'Suciu', 'Ștefan', 'Tudor']);
});

test('of 100,000 rows only those near the view are drawn', () => {
  expect(visibleRange(100_000, 50_000 * ROW_HEIGHT, 20 * ROW_HEIGHT)).toEqual({ start: 49_994, end: 50_026 });
});

test('a list filtered down while scrolled far shows what is left', () => {
  expect(visibleRange(3, 50_000 * ROW_HEIGHT, 20 * ROW_HEIGHT)).toEqual({ start: 0, end: 3 });
});

test.each([
  ['ArrowDown', -1, 0],
  ['ArrowUp', 0, 0],
  ['PageDown', 0, 18],
  ['PageDown', 95, 99],
  ['End', 5, 99],
  ['a', 5, undefined],
])('%s from row %i leads to row %s', (key, from, to) => {
  expect(rowAfterKey(key, from, 100, 20 * ROW_HEIGHT)).toBe(to);
});
