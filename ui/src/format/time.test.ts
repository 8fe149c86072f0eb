import { beforeEach, expect, test } from 'vitest';
import { setLanguage } from '../i18n';
import { formatClock, formatCountdown, formatDate, formatDateTime, formatDay, formatTime, formatWeekday } from './time';

const BUCHAREST = 'Europe/Bucharest';

beforeEach(() => setLanguage('ro'));

test('times follow the zone of the ring, in winter and in summer', () => {
  expect(formatClock(Date.parse('2026-03-05T08:42:17Z'), BUCHAREST)).toBe('10:42:17');
  expect(formatTime(Date.parse('2026-07-06T08:42:17Z'), BUCHAREST)).toBe('11:42');
});

test('just after midnight it is already the next day at the ring', () => {
  const at = Date.parse('2026-03-04T22:05:00Z');
  expect(formatDateTime(at, BUCHAREST)).toBe('05.03.2026 00:05');
  expect(formatWeekday(at, BUCHAREST)).toBe('joi');
  setLanguage('en');
  expect(formatDate(at, BUCHAREST)).toBe('5 Mar 2026');
});

test('a calendar day is the same day everywhere', () => {
  expect(formatDay('2026-12-31')).toBe('31.12.2026');
  expect(formatDay('soon')).toBe('soon');
});

test.each([
  [-500, '0:00'],
  [1, '0:01'],
  [42_000, '0:42'],
  [59_001, '1:00'],
  [1_063_000, '17:43'],
  [3_723_000, '1:02:03'],
  [21.9 * 3_600_000, '21 h'],
  [80 * 3_600_000, '3 zile'],
])('%i ms left reads %s', (left, text) => {
  expect(formatCountdown(left)).toBe(text);
});
