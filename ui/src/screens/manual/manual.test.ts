import { describe, expect, test } from 'vitest';
import { LANGUAGES, messagesOf, type Language } from '../../i18n/catalogue';
import { readPage, type Piece } from './markdown';
import { addressOf, pageOf, PAGES } from './pages';

type Part = Exclude<Piece, string>;

function partsOf(pieces: Piece[]): Part[] {
  const parts = pieces.filter((piece) => typeof piece !== 'string');
  return parts.flatMap((part) => [part, ...partsOf('children' in part ? part.children : [])]);
}

const partsIn = (language: Language, name: string) => partsOf(pageOf(language, name).body);

/** What a page says in bold, which is its way of naming a thing on the screen. */
function labelsIn(language: Language, name: string): string[] {
  return partsIn(language, name).flatMap((part) =>
    part.type === 'element' && part.tag === 'strong' ? part.children.join('') : [],
  );
}

/** A label that ends in "…" stands for a text that goes on with a figure. */
function keysOf(language: Language, label: string): string[] {
  const matches = (text: string) => text === label || text.replace(/ \{\w+\}$/, '…') === label;
  return messagesOf(language).flatMap(([key, text]) => (matches(text) ? key : []));
}

/** All of a page but its words. */
function outline(language: Language, name: string): string[] {
  const sectionsOf = (page: string) => partsIn(language, page).filter((part) => part.type === 'section');
  return partsIn(language, name).map((part) => {
    if (part.type === 'element') return part.tag;
    if (part.type === 'keys') return part.keys;
    if (part.type === 'picture') return part.file.replace(language === 'ro' ? '.ro.png' : '.png', '');
    if (part.type === 'link') return `${part.page} ${sectionsOf(part.page).findIndex(({ id }) => id === part.section)}`;
    return part.type;
  });
}

test.each(LANGUAGES)('the contents list every page in %s', (language) => {
  const files = Object.keys(import.meta.glob('../../../../docs/manual/*/*.md'));
  const names = files.flatMap((file) => new RegExp(`/${language}/(.+)\\.md$`).exec(file)?.[1] ?? []);
  expect(names.toSorted()).toEqual(PAGES.toSorted());
});

describe.each(PAGES)('the page %s', (name) => {
  test('has the same sections, steps, keys, links and pictures in both languages', () => {
    expect(outline('ro', name)).toEqual(outline('en', name));
  });

  test('names the same things of the screen in both, in the words of the screen', () => {
    const english = labelsIn('en', name);
    const strays = labelsIn('ro', name)
      .map((romanian, place) => [romanian, english[place] ?? ''] as const)
      .filter(([ro, en]) => !keysOf('ro', ro).some((key) => keysOf('en', en).includes(key)));
    expect(english).not.toEqual([]);
    expect(strays).toEqual([]);
  });

  test.each(LANGUAGES)('has its pictures built into the terminal in %s', (language) => {
    expect(partsIn(language, name).filter((part) => part.type === 'picture' && !addressOf(part.file))).toEqual([]);
  });

  test('writes ș and ț with commas, never with cedillas', () => {
    expect(JSON.stringify(pageOf('ro', name)).normalize('NFD')).not.toContain('\u0327');
  });
});

test('markup that the terminal cannot show stops the build', () => {
  expect(() => readPage('# Title\n\nSome <b>markup</b>')).toThrow('cannot show a "html"');
});
