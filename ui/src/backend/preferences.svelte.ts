// The user's choices. Rust stores them, and every window sees a change at once.
import { SvelteMap } from 'svelte/reactivity';
import type { Preferences, PreferencesTrouble, Theme } from '../generated/app';
import type { Language } from '../generated/client';
import type { DeskSettings } from '../generated/desk';
import { app, follow } from './app.svelte';
import { call } from './door';

let stored = $state.raw<Preferences>();
let trouble = $state.raw<PreferencesTrouble | null>(null);

/** Values set in this window, as JSON, until Rust shows them back. A control must not jump back meanwhile. */
const unechoed = new SvelteMap<string, string>();
const saving: Record<string, boolean> = {};

export function followPreferences(): Promise<void> {
  return follow('preferences', (view) => {
    stored = view.preferences;
    trouble = view.trouble;
    for (const key of unechoed.keys()) dropIfEchoed(key);
  });
}

export function preferences(): Preferences {
  if (!stored) throw new Error('The preferences are read before the app is mounted');
  return stored;
}

export function preferencesTrouble(): PreferencesTrouble | null {
  return trouble;
}

export const chooseLanguage = (language: Language) => call('set_language', { language });
export const chooseTheme = (theme: Theme) => call('set_theme', { theme });
/** Leaves `stopped` as it is. */
export const chooseDeskSettings = (settings: DeskSettings) => call('set_desk_settings', { settings });

export interface Remembered<Value> {
  /** Assign a whole new value; a change inside it is not noticed. */
  current: Value;
}

/** A layout, filter or the like that outlives a restart. Give it a new key when its shape changes. */
export function remembered<Value>(key: string, initial: Value): Remembered<Value> {
  return rememberedAs(() => key, initial);
}

/** The same, kept apart for each market: for anything that names an asset or a client. */
export function rememberedHere<Value>(key: string, initial: Value): Remembered<Value> {
  return rememberedAs(() => `${app.venueKey}|${key}`, initial);
}

function rememberedAs<Value>(key: () => string, initial: Value): Remembered<Value> {
  const text = $derived(unechoed.get(key()) ?? storedText(key()));
  const value = $derived<Value>(text === undefined ? initial : JSON.parse(text));
  return {
    get current() {
      return value;
    },
    set current(next) {
      unechoed.set(key(), canonical(next ?? null));
      void save(key());
    },
  };
}

/** One save at a time for each key, so that a drag is a few writes and the last one stands. */
async function save(key: string): Promise<void> {
  if (saving[key]) return;
  saving[key] = true;
  try {
    await Promise.resolve();
    for (let saved, text; (text = unechoed.get(key)) !== undefined && text !== saved; saved = text) {
      await call('remember', { key, value: JSON.parse(text) });
    }
  } finally {
    saving[key] = false;
    dropIfEchoed(key);
  }
}

function dropIfEchoed(key: string): void {
  if (!saving[key] && unechoed.get(key) === storedText(key)) unechoed.delete(key);
}

function storedText(key: string): string | undefined {
  const value = stored?.remembered[key];
  return value === undefined ? undefined : canonical(value);
}

/** Rust gives an object's keys back in an order of its own. */
function canonical(value: unknown): string {
  const sorted = (_: string, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted);
}
