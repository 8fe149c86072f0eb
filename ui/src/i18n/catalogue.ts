// Gathers locales/LANGUAGE/AREA.json into one catalogue for each language. A language is parsed when first used.

export const LANGUAGES = ['ro', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

const files = import.meta.glob<string>('../locales/*/*.json', { eager: true, query: '?raw', import: 'default' });

/** Every key and text of a language, in file order. A key that two areas define appears twice. */
export function messagesOf(language: Language): [key: string, text: string][] {
  return Object.entries(files)
    .filter(([path]) => path.startsWith(`../locales/${language}/`))
    .flatMap(([, area]) => Object.entries<string>(JSON.parse(area)));
}

const parsed: Partial<Record<Language, ReadonlyMap<string, string>>> = {};

export const catalogue: Readonly<Record<Language, ReadonlyMap<string, string>>> = {
  get ro() {
    return (parsed.ro ??= new Map(messagesOf('ro')));
  },
  get en() {
    return (parsed.en ??= new Map(messagesOf('en')));
  },
};
