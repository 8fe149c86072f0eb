// Passing messages, which Toasts.svelte draws.
import { untrack } from 'svelte';
import type { Tone } from './types';

const MOST_SHOWN = 4;
const LIFETIME_MS = 6000;

interface Toast {
  id: number;
  text: string;
  tone: Tone;
  /** A button that leads to what it tells of. */
  action?: { label: string; run: () => void };
}

let shown = $state.raw<Toast[]>([]);
let lastId = 0;

export function shownToasts(): readonly Toast[] {
  return shown;
}

/** Bad news stays until it is dismissed or pushed out; the rest leaves by itself. */
export function toast(text: string, tone: Tone = 'neutral', action?: Toast['action']): void {
  const id = ++lastId;
  const others = untrack(() => shown).filter((earlier) => earlier.text !== text);
  shown = [...others, { id, text, tone, action }].slice(-MOST_SHOWN);
  if (tone !== 'bad') setTimeout(() => dismissToast(id), LIFETIME_MS);
}

export function dismissToast(id: number): void {
  shown = shown.filter((toast) => toast.id !== id);
}
