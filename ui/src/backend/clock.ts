// The exchange's time, for drawing countdowns. Nothing may act on it: a hidden window's timers sleep.
import { createSubscriber } from 'svelte/reactivity';
import { callOff, drawSoon } from './drawing';

const TICK_MS = 50;
const SECOND_MS = 1000;

/** The exchange's time less `performance.now()`, which a change of the PC's clock does not move. */
let origin = Date.now() - performance.now();
const corrections = new Set<() => void>();

export function setClockOffset(exchangeLessLocal: number): void {
  const before = origin;
  origin = Date.now() + exchangeLessLocal - performance.now();
  if (Math.abs(origin - before) > TICK_MS) corrections.forEach((correct) => correct());
}

function exchangeTime(): number {
  return Math.floor(origin + performance.now());
}

/** Ticks on each multiple of `period`, and only while something on the screen reads it. */
function ticker(period: number): () => void {
  return createSubscriber((update) => {
    let timer: ReturnType<typeof setTimeout>;
    const wait = () => (timer = setTimeout(tick, period - (exchangeTime() % period)));
    const view = { isBook: false, draw: update };
    function tick() {
      clearTimeout(timer);
      if (period === TICK_MS || document.hidden) update();
      else drawSoon(view);
      wait();
    }
    wait();
    corrections.add(tick);
    return () => {
      clearTimeout(timer);
      callOff(view);
      corrections.delete(tick);
    };
  });
}

const followTicks = ticker(TICK_MS);
const followSeconds = ticker(SECOND_MS);

export const clock = {
  /** Reactive, 20 times a second: for a countdown that decides something. */
  get now(): number {
    followTicks();
    return exchangeTime();
  },
  /** The same time, but drawn again only once a second, and in turn with the market. */
  get second(): number {
    followSeconds();
    return exchangeTime();
  },
};
