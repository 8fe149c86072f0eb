// When news is drawn. The market can move several times between two frames, and only its last state is worth drawing.
//
// Without a graphics card, a frame costs as much as the rectangle around all that changed in it. So while a book that
// never rests makes frames slow, each draws one view: the book, unless another has waited long. What the user does goes
// before them all. At any other time the views change together, so that the ticket never lags the book.

export interface Drawable {
  readonly isBook: boolean;
  draw: () => void;
}

/** These two are means over the book's last frames, so that a single odd one decides nothing. */
const SLOW_FRAME_MS = 16;
/** Frames with the book alone must be this quick, before the others are drawn with it again. */
const QUICK_FRAME_MS = 4;
const WEIGHT_OF_A_FRAME = 0.2;
/** A book never rests if it has changed so many times within the last second. */
const RESTLESS_CHANGES = 10;
const SECOND_MS = 1000;
/** How long a view waits behind the book. */
const TURN_MS = 150;
/** How long the market waits for the answer to a key. It then has at least as long to itself. */
const YIELD_MS = 50;

/** With the time since which each has waited, the longest first. */
const undrawn = new Map<Drawable, number>();
/** When the book changed, the last few times. */
let bookChanges: number[] = [];
let meanFrameMs = 0;
let isSlow = false;
let isAsked = false;
let bookWasLast = false;
let yieldingUntil = -Infinity;
/** Of what the market has made way for. */
let answer: 'awaited' | 'undrawn' | undefined;

export function drawSoon(view: Drawable): void {
  const now = performance.now();
  if (view.isBook) noteBookChange(now);
  if (!undrawn.has(view)) undrawn.set(view, now);
  askForFrame();
}

export function callOff(view: Drawable): void {
  undrawn.delete(view);
}

/** Something that the user did is about to be answered. */
export function makeWay(): void {
  const now = performance.now();
  if (!takesTurns(now) || now <= yieldingUntil + YIELD_MS) return;
  [yieldingUntil, answer] = [now + YIELD_MS, 'awaited'];
}

/** The answer is in the page. It has the next frame to itself, and then the market goes on. */
export function noteAnswer(): void {
  if (answer !== 'awaited') return;
  [yieldingUntil, answer] = [Math.min(yieldingUntil, performance.now()), 'undrawn'];
  askForFrame();
}

function noteBookChange(now: number): void {
  if (now - (bookChanges.at(-1) ?? now) >= SECOND_MS) [meanFrameMs, isSlow] = [0, false];
  bookChanges = [...bookChanges.slice(1 - RESTLESS_CHANGES), now];
}

function takesTurns(now: number): boolean {
  return isSlow && now - (bookChanges.at(-RESTLESS_CHANGES) ?? -Infinity) < SECOND_MS;
}

function timeBookFrame(began: number): void {
  // A timer set in a frame runs once that frame is painted.
  setTimeout(() => {
    meanFrameMs += (performance.now() - began - meanFrameMs) * WEIGHT_OF_A_FRAME;
    isSlow = meanFrameMs > (isSlow ? QUICK_FRAME_MS : SLOW_FRAME_MS);
  });
}

function askForFrame(): void {
  if (!isAsked) requestAnimationFrame(drawFrame);
  isAsked = true;
}

function drawFrame(): void {
  isAsked = false;
  const now = performance.now();
  const due = answer === 'undrawn' ? [] : dueAt(now);
  if (answer === 'undrawn') answer = undefined;
  for (const view of due) {
    undrawn.delete(view);
    view.draw();
  }
  if (due.length > 0) {
    bookWasLast = due.some((view) => view.isBook);
    if (bookWasLast) timeBookFrame(now);
  }
  if (undrawn.size > 0) askForFrame();
}

function dueAt(now: number): Drawable[] {
  const [longest] = undrawn;
  if (!longest || now < yieldingUntil) return [];
  const waiting = [...undrawn.keys()];
  if (!takesTurns(now)) return waiting;
  const [view, since] = longest;
  const book = waiting.find(({ isBook }) => isBook);
  return [book && (!bookWasLast || now - since < TURN_MS) ? book : view];
}
