// Shows decimal strings in the language in use, digit for digit. Nothing here rounds or passes through a float.
import { language, type Language } from '../i18n';

const MARKS: Record<Language, { group: string; point: string }> = {
  ro: { group: '.', point: ',' },
  en: { group: ',', point: '.' },
};
const MINUS = '−';
const NO_BREAK_SPACE = '\u00a0';
/** The most decimal places that the backend's numbers can have. */
const FULL_SCALE = 28;

interface Digits {
  negative: boolean;
  whole: string;
  /** Without trailing zeros. */
  fraction: string;
}

function digitsOf(value: string): Digits | null {
  const match = /^(-?)(\d+)(?:\.(\d+))?$/.exec(value);
  if (!match) return null;
  const [, sign, whole = '', fraction = ''] = match;
  return { negative: sign === '-' && /[1-9]/.test(value), whole, fraction: fraction.replace(/0+$/, '') };
}

/** What is not a decimal is shown as it came, never as some other number. */
function decimal(value: string, leastDecimals: number): string {
  const digits = digitsOf(value);
  if (!digits) return value;
  const { group, point } = MARKS[language()];
  const sign = digits.negative ? MINUS : '';
  const whole = digits.whole.replace(/\B(?=(\d{3})+$)/g, group);
  const fraction = digits.fraction.padEnd(leastDecimals, '0');
  return fraction ? `${sign}${whole}${point}${fraction}` : `${sign}${whole}`;
}

function withUnit(figure: string, unit?: string): string {
  return unit ? `${figure}${NO_BREAK_SPACE}${unit}` : figure;
}

/** Padded to `decimals`. A price with more places keeps them all. */
export function formatPrice(value: string, decimals = 2, unit?: string): string {
  return withUnit(decimal(value, decimals), unit);
}

export function formatQuantity(value: string, unit?: string): string {
  return withUnit(decimal(value, 0), unit);
}

export function formatMoney(value: string, currency?: string): string {
  return withUnit(decimal(value, 2), currency);
}

/** `value` is already in percent: "0.75" is 0.75%. */
export function formatPercent(value: string): string {
  return `${decimal(value, 0)}%`;
}

/** A difference, which shows its sign either way. */
export function formatChange(value: string, decimals = 2): string {
  const digits = digitsOf(value);
  const isRise = digits !== null && !digits.negative && /[1-9]/.test(value);
  return `${isRise ? '+' : ''}${decimal(value, decimals)}`;
}

export function formatCount(count: number): string {
  return decimal(String(count), 0);
}

/** An integer that sorts as the decimal does, or null for what is not a decimal. */
export function decimalRank(value: string): bigint | null {
  const digits = digitsOf(value);
  if (!digits) return null;
  const magnitude = BigInt(digits.whole + digits.fraction.padEnd(FULL_SCALE, '0').slice(0, FULL_SCALE));
  return digits.negative ? -magnitude : magnitude;
}
