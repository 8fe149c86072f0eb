// The language in use. Whatever reads it while drawing is drawn again when it changes.
import type { Language } from './catalogue';

const LOCALES: Record<Language, string> = { ro: 'ro-RO', en: 'en-GB' };

let current = $state<Language>('ro');

export function language(): Language {
  return current;
}

/** The tag that `Intl` wants for the language in use. */
export function locale(): string {
  return LOCALES[current];
}

export function setLanguage(next: Language): void {
  current = next;
  if (typeof document !== 'undefined') document.documentElement.lang = next;
}
