// Gathers locales/LANGUAGE/AREA.json into one catalogue for each language.

export const LANGUAGES = ['ro', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

const files = import.meta.glob<Record<string, string>>('../locales/*/*.json', { eager: true, import: 'default' });

/** Every key and text of a language, in file order. A key that two areas define appears twice. */
export function messagesOf(language: Language): [key: string, text: string][] {
  return Object.entries(files)
    .filter(([path]) => path.startsWith(`../locales/${language}/`))
    .flatMap(([, area]) => Object.entries(area));
}

export const catalogue: Record<Language, ReadonlyMap<string, string>> = {
  ro: new Map(messagesOf('ro')),
  en: new Map(messagesOf('en')),
};
