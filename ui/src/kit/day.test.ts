import { expect, test } from 'vitest';
import { readDay, writeDay } from './day';

test.each(['05.03.2026', '5.3.2026', ' 5/3/2026 ', '2026-03-05'])('"%s" is the fifth of March', (text) => {
  expect(readDay(text)).toBe('2026-03-05');
});

test.each(['', '29.02.2026', '31.04.2026', '03.13.2026', '5.3.26', 'mâine'])('"%s" is no day', (text) => {
  expect(readDay(text)).toBeNull();
});

test('a day is written day first', () => {
  expect(writeDay('2028-02-29')).toBe('29.02.2028');
});
