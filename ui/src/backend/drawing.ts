// When news is drawn. The market can move several times between two frames, and only its last state is worth drawing.
//
// Without a graphics card, a frame costs as much as the rectangle around all that changed in it. So while frames are
// slow, each draws one view: the book, unless another has waited long. What the user does goes before them all.

export interface Drawable {
  readonly isBook: boolean;
  draw: () => void;
}

const SLOW_FRAME_MS = 16;
/** A frame with the book alone must be this quick, before the others are drawn with it again. */
const QUICK_FRAME_MS = 4;
/** How long a view waits behind the book. */
const TURN_MS = 150;
/** How long the market waits for the answer to a key. It then has at least as long to itself. */
const YIELD_MS = 50;

/** With the time since which each has waited, the longest first. */
const undrawn = new Map<Drawable, number>();
let isAsked = false;
let isSlow = false;
let bookWasLast = false;
let yieldingUntil = -Infinity;

export function drawSoon(view: Drawable): void {
  if (!undrawn.has(view)) undrawn.set(view, performance.now());
  askForFrame();
}

export function callOff(view: Drawable): void {
  undrawn.delete(view);
}

/** Something that the user did is about to be answered. */
export function makeWay(): void {
  const now = performance.now();
  if (isSlow && now > yieldingUntil + YIELD_MS) yieldingUntil = now + YIELD_MS;
}

function askForFrame(): void {
  if (!isAsked) requestAnimationFrame(drawFrame);
  isAsked = true;
}

function drawFrame(): void {
  isAsked = false;
  const now = performance.now();
  const due = dueAt(now);
  for (const view of due) {
    undrawn.delete(view);
    view.draw();
  }
  if (due.length > 0) {
    bookWasLast = due.some((view) => view.isBook);
    // A timer set in a frame runs once that frame is painted.
    if (bookWasLast) setTimeout(() => (isSlow = performance.now() - now > (isSlow ? QUICK_FRAME_MS : SLOW_FRAME_MS)));
  }
  if (undrawn.size > 0) askForFrame();
}

function dueAt(now: number): Drawable[] {
  const [longest] = undrawn;
  if (!longest || now < yieldingUntil) return [];
  const waiting = [...undrawn.keys()];
  if (!isSlow) return waiting;
  const [view, since] = longest;
  const book = waiting.find(({ isBook }) => isBook);
  return [book && (!bookWasLast || now - since < TURN_MS) ? book : view];
}
