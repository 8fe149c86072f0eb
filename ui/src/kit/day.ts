// Calendar days as they are typed, day first, and as the backend takes them: "2026-03-05".

const DAY_FIRST = /^(?<day>\d{1,2})[./-](?<month>\d{1,2})[./-](?<year>\d{4})$/;
const YEAR_FIRST = /^(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})$/;

/** Null for anything but a day that exists. */
export function readDay(text: string): string | null {
  const parts = (DAY_FIRST.exec(text.trim()) ?? YEAR_FIRST.exec(text.trim()))?.groups;
  if (!parts) return null;
  const { year = '', month = '', day = '' } = parts;
  const isoDay = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  // Date would roll 30 February over into March.
  const date = new Date(`${isoDay}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(isoDay) ? isoDay : null;
}

export function writeDay(isoDay: string): string {
  return isoDay.split('-').reverse().join('.');
}
