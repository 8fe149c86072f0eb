// Instants, given in milliseconds since the epoch, as a ring's own zone reads them; and the time left until one.
import { language, locale, t } from '../i18n';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Further off than this, seconds are noise. */
const LONGEST_TICKING = 6 * HOUR;

const STYLES = {
  minutes: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  seconds: { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' },
  digits: { day: '2-digit', month: '2-digit', year: 'numeric' },
  // A named month cannot be read the American way round.
  namedMonth: { day: 'numeric', month: 'short', year: 'numeric' },
  weekday: { weekday: 'long' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

// Making a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

function format(style: keyof typeof STYLES, at: number, timeZone: string): string {
  const id = `${locale()} ${style} ${timeZone}`;
  let formatter = formatters.get(id);
  if (!formatter) {
    formatter = new Intl.DateTimeFormat(locale(), { ...STYLES[style], timeZone });
    formatters.set(id, formatter);
  }
  return formatter.format(at);
}

/** 10:42 */
export function formatTime(at: number, zone: string): string {
  return format('minutes', at, zone);
}

/** 10:42:17 */
export function formatClock(at: number, zone: string): string {
  return format('seconds', at, zone);
}

/** 05.03.2026, or 5 Mar 2026 */
export function formatDate(at: number, zone: string): string {
  return format(language() === 'ro' ? 'digits' : 'namedMonth', at, zone);
}

export function formatDateTime(at: number, zone: string): string {
  return `${formatDate(at, zone)} ${formatTime(at, zone)}`;
}

export function formatWeekday(at: number, zone: string): string {
  return format('weekday', at, zone);
}

/** A calendar day such as "2026-03-05", which belongs to no zone. */
export function formatDay(isoDay: string): string {
  const at = Date.parse(`${isoDay}T00:00:00Z`);
  return Number.isNaN(at) ? isoDay : formatDate(at, 'UTC');
}

/** 0:42, 17:43, 1:02:03, 21 h, 3 days. Seconds round up, so 0:00 shows only once the time is out. */
export function formatCountdown(millisecondsLeft: number): string {
  const left = Math.max(0, Math.ceil(millisecondsLeft / SECOND)) * SECOND;
  if (left >= 2 * DAY) return t('duration.days', { count: Math.floor(left / DAY) });

  const hours = Math.floor(left / HOUR);
  if (left >= LONGEST_TICKING) return t('duration.hours', { count: hours });

  const minutes = Math.floor((left % HOUR) / MINUTE);
  const seconds = twoDigits((left % MINUTE) / SECOND);
  return hours > 0 ? `${hours}:${twoDigits(minutes)}:${seconds}` : `${minutes}:${seconds}`;
}

function twoDigits(count: number): string {
  return String(count).padStart(2, '0');
}
