// The only way to Rust: commands one way, and frames the other.
import { invoke } from '@tauri-apps/api/core';
import type { Frame, Rendered, Signal, View, Wanted, WatchList } from '../generated/app';
import { setClockOffset } from './clock';
import { callOff, drawSoon, makeWay, noteAnswer, type Drawable } from './drawing';
import { patched } from './patch';

/** Rejects with a `Failure`, which `failureText` puts into words. Argument names are camelCase. */
export function call<Answer = null>(command: string, args?: Record<string, unknown>): Promise<Answer> {
  return invoke<Answer>(command, args);
}

type Receive = (shown: unknown, error: string | null) => void;

export interface Subscription {
  /** Answers to the earlier parameters are no longer received. */
  change: (view: View) => void;
  stop: () => void;
}

interface Watch extends Wanted, Drawable {
  receive: Receive;
  shown?: unknown;
  /** The last version whose answer has been received. */
  answered?: number;
}

const watches = new Map<number, Watch>();
const listeners = new Set<(signal: Signal) => void>();
let lastId = 0;
let edition = 0;
let listDue = false;
let attached = false;
let page = 0;
let framesTaken = 0;
let awaitingAnswers: (() => void)[] = [];

/** Starts the frames. Gives the route of a secondary window, or null in the main one. */
export async function attach(): Promise<string | null> {
  // See src-tauri/src/watch/page.rs.
  Object.assign(window, { ringsideFrame });
  const route = await startOver();
  document.addEventListener('visibilitychange', sendListSoon);
  return route;
}

/** Rust sends every view whole again. */
async function startOver(): Promise<string | null> {
  [page, framesTaken, attached] = [Math.floor(Math.random() * 2 ** 32), 0, false];
  const route = await call<string | null>('attach', { page, list: nextList() });
  attached = true;
  sendListSoon();
  return route;
}

function ringsideFrame(frame: Frame): void {
  if (frame.page !== page) return;
  if (frame.number === framesTaken++) takeFrame(frame);
  else void startOver();
}

/** Has `view` sent to `receive`, now and whenever it changes, until it is stopped. */
export function subscribe(view: View, receive: Receive): Subscription {
  const isBook = view.area === 'desk' && view.view.type === 'session';
  const draw = () => guarded(() => receive(watch.shown, null));
  const watch: Watch = { id: ++lastId, version: 0, view, receive, isBook, draw };
  watches.set(watch.id, watch);
  sendListSoon();
  return {
    change(next) {
      watch.view = next;
      watch.version += 1;
      callOff(watch);
      makeWay();
      sendListSoon();
    },
    stop() {
      watches.delete(watch.id);
      callOff(watch);
      sendListSoon();
    },
  };
}

/** Resolves once every view that is being watched has had its answer. */
export function whenAnswered(): Promise<void> {
  return new Promise((answered) => {
    awaitingAnswers.push(answered);
    tellIfAnswered();
  });
}

function tellIfAnswered(): void {
  if (awaitingAnswers.length === 0 || [...watches.values()].some(({ answered }) => answered === undefined)) return;
  awaitingAnswers.forEach((answered) => answered());
  awaitingAnswers = [];
}

/** Signals go to the main window only. Returns the way to stop, so it can be the body of an `$effect`. */
export function onSignal<Type extends Signal['type']>(
  type: Type,
  handle: (signal: Extract<Signal, { type: Type }>) => void,
): () => void {
  const listener = (signal: Signal) => {
    if (signal.type === type) handle(signal as Extract<Signal, { type: Type }>);
  };
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function sendListSoon(): void {
  if (listDue || !attached) return;
  listDue = true;
  queueMicrotask(() => {
    listDue = false;
    void call('watch', { list: nextList() });
  });
}

function nextList(): WatchList {
  const wanted = [...watches.values()].map(({ id, version, view }) => ({ id, version, view }));
  return { edition: ++edition, watches: wanted, hidden: document.hidden };
}

// A fault in one view must not cost the others their patches: they would go on looking live.
function takeFrame(frame: Frame): void {
  setClockOffset(frame.clock_offset);
  for (const rendered of frame.views) guarded(() => takeView(rendered));
  for (const signal of frame.signals) listeners.forEach((listener) => guarded(() => listener(signal)));
  tellIfAnswered();
  if (frame.wants_receipt) queueMicrotask(() => void call('frame_received'));
}

function takeView({ id, version, patch, error }: Rendered): void {
  const watch = watches.get(id);
  if (!watch) return;
  if (patch) watch.shown = patched(watch.shown, patch);
  if (version !== watch.version) return;
  if (watch.view.area === 'desk' && watch.answered === version && error === null && !document.hidden) {
    return drawSoon(watch);
  }
  callOff(watch);
  if (watch.answered !== version) noteAnswer();
  watch.answered = version;
  watch.receive(error === null ? watch.shown : null, error);
}

function guarded(step: () => void): void {
  try {
    step();
  } catch (error) {
    reportError(error);
  }
}
