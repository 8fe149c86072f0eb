// Gathers locales/LANGUAGE/AREA.json into one catalogue for each language. A language is parsed when first used.

export const LANGUAGES = ['ro', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

const areas: Partial<Record<Language, Record<string, string>>> = {
  ro: import.meta.glob<string>('../locales/ro/*.json', { eager: true, query: '?raw', import: 'default' }),
};

/** Before the language is used. */
export async function loadLanguage(language: Language): Promise<void> {
  if (language === 'en') areas.en ??= (await import('./english')).default;
}

/** Every key and text of a language, in file order. A key that two areas define appears twice. */
export function messagesOf(language: Language): [key: string, text: string][] {
  const files = areas[language];
  if (!files) throw new Error(`the language ${language} has not been loaded`);
  return Object.values(files).flatMap((area) => Object.entries<string>(JSON.parse(area)));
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
