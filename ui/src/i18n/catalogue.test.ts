import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test, vi } from 'vitest';
import { catalogue, LANGUAGES, messagesOf, type Language } from './catalogue';
import { isMessageKey, locale, setLanguage, t } from './index';

const CEDILLA = '\u0327';

function flatten(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => {
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [element, ...branches.flatMap((branch) => flatten(branch.value))];
  });
}

function elementsOf(text: string): MessageFormatElement[] {
  return flatten(parse(text, { ignoreTag: true }));
}

function placeholders(text: string): string[] {
  const names = elementsOf(text).flatMap((element) =>
    element.type === TYPE.literal || element.type === TYPE.pound ? [] : [element.value],
  );
  return [...new Set(names)].sort();
}

function keysWhere(language: Language, isFaulty: (text: string, key: string) => boolean): string[] {
  return messagesOf(language)
    .filter(([key, text]) => isFaulty(text, key))
    .map(([key]) => key);
}

describe.each(LANGUAGES)('the %s catalogue', (language) => {
  const other = catalogue[language === 'ro' ? 'en' : 'ro'];

  test('has no key that the other language lacks', () => {
    expect(keysWhere(language, (_, key) => !other.has(key))).toEqual([]);
  });

  test('defines each key in one area only', () => {
    const seen = new Set<string>();
    const repeated = keysWhere(language, (_, key) => seen.size === seen.add(key).size);
    expect(repeated).toEqual([]);
  });

  test('holds only messages that parse and say something', () => {
    for (const [key, text] of messagesOf(language)) {
      expect(() => elementsOf(text), key).not.toThrow();
      expect(text.trim(), key).not.toBe('');
    }
  });

  test('reads the same whether or not a message is compiled', () => {
    setLanguage(language);
    for (const [key, text] of messagesOf(language).filter(([, text]) => /[{']/.test(text))) {
      const compiled = new IntlMessageFormat(text, locale(), undefined, { ignoreTag: true });
      for (const value of [0, 1234, '$& {x}']) {
        const values = Object.fromEntries(placeholders(text).map((name) => [name, value]));
        expect(isMessageKey(key) && t(key, values), key).toBe(compiled.format(values));
      }
    }
  });

  test('writes ș and ț with commas, never with cedillas', () => {
    expect(keysWhere(language, (text) => text.normalize('NFD').includes(CEDILLA))).toEqual([]);
  });
});

test('both languages use the same placeholders', () => {
  for (const [key, romanian] of catalogue.ro) {
    expect(placeholders(catalogue.en.get(key) ?? ''), key).toEqual(placeholders(romanian));
  }
});

test('every Romanian plural has its form for 2 to 19', () => {
  const lacksFew = (element: MessageFormatElement) =>
    element.type === TYPE.plural && element.pluralType === 'cardinal' && !('few' in element.options);
  expect(keysWhere('ro', (text) => elementsOf(text).some(lacksFew))).toEqual([]);
});

test('a text follows the language and its plurals', () => {
  setLanguage('ro');
  expect([1, 2, 20].map((count) => t('duration.days', { count }))).toEqual(['1 zi', '2 zile', '20 de zile']);
  setLanguage('en');
  expect([1, 2].map((count) => t('duration.days', { count }))).toEqual(['1 day', '2 days']);
});

test('a message that lacks a value is logged and does not break the screen', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(t('duration.days')).toBe('duration.days');
  expect(log).toHaveBeenCalledOnce();
  log.mockRestore();
});
