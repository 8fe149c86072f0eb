// The only way to Rust: commands one way, and one channel of frames the other.
import { Channel, invoke } from '@tauri-apps/api/core';
import type { Frame, Rendered, Signal, View, Wanted } from '../generated/app';
import { setClockOffset } from './clock';

/** Rejects with a `Failure`, which `failureText` puts into words. Argument names are camelCase. */
export function call<Answer = null>(command: string, args?: Record<string, unknown>): Promise<Answer> {
  return invoke<Answer>(command, args);
}

const watches = new Map<number, Wanted & { receive: (rendered: Rendered) => void }>();
const listeners = new Set<(signal: Signal) => void>();
let lastId = 0;
let edition = 0;
let listDue = false;
let attached = false;

/** Starts the frames. Gives the route of a secondary window, or null in the main one. */
export async function attach(): Promise<string | null> {
  const route = await call<string | null>('attach', { channel: new Channel<Frame>(takeFrame) });
  attached = true;
  sendListSoon();
  return route;
}

/** Has `view` sent to `receive`, now and whenever it changes, until the function returned is called. */
export function subscribe(view: View, receive: (rendered: Rendered) => void): () => void {
  const id = ++lastId;
  watches.set(id, { id, view, receive });
  sendListSoon();
  return () => {
    watches.delete(id);
    sendListSoon();
  };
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
    const wanted = [...watches.values()].map(({ id, view }) => ({ id, view }));
    void call('watch', { list: { edition: ++edition, watches: wanted } });
  });
}

// A channel whose handler throws delivers nothing more, and the window would freeze looking live.
function takeFrame(frame: Frame): void {
  setClockOffset(frame.clock_offset);
  for (const rendered of frame.views) guarded(() => watches.get(rendered.id)?.receive(rendered));
  for (const signal of frame.signals) listeners.forEach((listener) => guarded(() => listener(signal)));
  queueMicrotask(() => void call('frame_received'));
}

function guarded(step: () => void): void {
  try {
    step();
  } catch (error) {
    reportError(error);
  }
}
