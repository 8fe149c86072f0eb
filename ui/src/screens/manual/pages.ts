// The manual's pages and pictures, as the build has read them from docs/. It is loaded only when the manual is opened,
// and imports no other module of the UI, which would split the script that a start loads.
import type { Language } from '../../i18n';
import type { Page } from './markdown';

/** In the order of the contents. */
export const PAGES = ['README', 'broker', 'initiator', 'contracts', 'administrator', 'coordinator', 'rulings'];

const pages = import.meta.glob<Page>('../../../../docs/manual/*/*.md', { eager: true, import: 'default' });
const pictures = import.meta.glob<string>('../../../../docs/images/*.png', { eager: true, import: 'default' });

export function pageOf(language: Language, name: string): Page {
  const page = pages[`../../../../docs/manual/${language}/${name}.md`];
  if (!page) throw new Error(`the manual has no page ${language}/${name}`);
  return page;
}

export function addressOf(picture: string): string | undefined {
  return pictures[`../../../../docs/images/${picture}`];
}
