// How much of a session's long lists is on the screen, so that Rust sends no more.
import { SvelteSet } from 'svelte/reactivity';
import type { Sight as Wanted } from '../../generated/desk';

/** Enough for an ordinary window, until the lists have been measured. */
export const FIRST_LINES = 12;

export class Sight {
  lines = $state({ buy: FIRST_LINES, sell: FIRST_LINES, offers: FIRST_LINES });
  trades = $state(FIRST_LINES);
  /** The prices of the levels that show their orders. */
  readonly opened = { buy: new SvelteSet<string>(), sell: new SvelteSet<string>() };

  get wanted(): Wanted {
    const { lines, opened, trades } = this;
    return { lines: Math.max(lines.buy, lines.sell, lines.offers), opened: [...opened.buy, ...opened.sell], trades };
  }
}
