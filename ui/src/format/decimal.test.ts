import { beforeEach, expect, test } from 'vitest';
import { setLanguage } from '../i18n';
import { formatChange, formatCount, formatMoney, formatPercent, formatPrice, formatQuantity } from './decimal';

beforeEach(() => setLanguage('ro'));

test.each([
  ['21000.5', 2, '21.000,50', '21,000.50'],
  ['1010', 2, '1.010,00', '1,010.00'],
  ['989.0000', 2, '989,00', '989.00'],
  ['1.25', 4, '1,2500', '1.2500'],
  ['350', 0, '350', '350'],
  ['-123456.7', 2, '−123.456,70', '−123,456.70'],
  ['-0.00', 2, '0,00', '0.00'],
])('the price %s with %i decimals is %s in Romanian and %s in English', (value, decimals, romanian, english) => {
  expect(formatPrice(value, decimals)).toBe(romanian);
  setLanguage('en');
  expect(formatPrice(value, decimals)).toBe(english);
});

test('a price is never rounded to fit its decimals', () => {
  expect(formatPrice('0.125', 2)).toBe('0,125');
});

test('an amount too long for a float keeps every digit', () => {
  expect(formatMoney('9007199254740993.01', 'RON')).toBe('9.007.199.254.740.993,01\u00a0RON');
});

test('quantities, percentages and counts drop needless zeros', () => {
  expect(formatQuantity('50000.000', 'l')).toBe('50.000\u00a0l');
  expect(formatQuantity('12.50')).toBe('12,5');
  expect(formatPercent('0.750')).toBe('0,75%');
  expect(formatCount(1000)).toBe('1.000');
});

test('a change shows its sign unless it is nil', () => {
  expect(['60', '-60', '0'].map((change) => formatChange(change))).toEqual(['+60,00', '−60,00', '0,00']);
});

test.each(['', '1e3', '1,5'])('"%s" is not a decimal and is left as it is', (text) => {
  expect(formatPrice(text)).toBe(text);
});
