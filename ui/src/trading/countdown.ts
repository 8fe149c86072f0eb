// Reading a deadline against the exchange's clock.
import { formatDate, formatDateTime, formatTime } from '../format';
import type { Countdown } from '../generated/desk';

/** In milliseconds. A suspended session's clock stands still. */
export function timeLeft(countdown: Countdown, now: number): number {
  return Math.max(0, countdown.ends - (countdown.frozen_at ?? now));
}

/** From 1 to 0, for a countdown of fixed length. */
export function shareLeft(countdown: Countdown, now: number): number | null {
  return countdown.from === null ? null : Math.min(1, timeLeft(countdown, now) / (countdown.ends - countdown.from));
}

/** What the coordinator of an outcry has called by now. */
export function callOf(countdown: Countdown, now: number): 'once' | 'twice' | null {
  if (!countdown.calls) return null;
  const [once, twice] = countdown.calls;
  const at = countdown.frozen_at ?? now;
  return at >= twice ? 'twice' : at >= once ? 'once' : null;
}

export function isDeltaT(countdown: Countdown): boolean {
  return countdown.kind === 'delta_t' || countdown.kind === 'delta_t_cut_short';
}

/** The time, with its date unless that is the day of `now`. */
export function momentText(at: number, now: number, zone: string): string {
  return formatDate(at, zone) === formatDate(now, zone) ? formatTime(at, zone) : formatDateTime(at, zone);
}
