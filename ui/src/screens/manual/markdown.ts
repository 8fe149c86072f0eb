// Turns a page of docs/manual into plain data while the UI is built. The terminal itself holds no Markdown parser.
import { lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import type { Plugin } from 'vite';

export type Piece =
  | string
  | { type: 'element'; tag: string; children: Piece[] }
  | { type: 'section'; id: string; title: string }
  | { type: 'keys'; keys: string }
  | { type: 'link'; page: string; section?: string; children: Piece[] }
  | { type: 'picture'; file: string; alt: string };

export interface Page {
  title: string;
  body: Piece[];
}

const PAGE_LINK = /^(?<page>[\w-]+)\.md(#(?<section>.+))?$/;
const KEYS = /^((Ctrl|Alt|Shift)\+.+|F\d+|Enter|Esc|Shift|[↑↓?])$/;

/** The anchor that GitHub gives a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function readPage(markdown: string): Page {
  const [first, ...rest] = lexer(markdown) as MarkedToken[];
  if (first?.type !== 'heading' || first.depth !== 1) throw new Error('a page of the manual starts with its title');
  return { title: first.text, body: pieces(rest) };
}

/** Lets the UI import a Markdown file as a `Page`. */
export function manualPages(): Plugin {
  return {
    name: 'manual-pages',
    transform: { filter: { id: /\.md$/ }, handler: (text) => `export default ${JSON.stringify(readPage(text))}` },
  };
}

const element = (tag: string, children: Piece[]): Piece => ({ type: 'element', tag, children });
const pieces = (tokens: Token[]): Piece[] => (tokens as MarkedToken[]).flatMap(piece);

function piece(token: MarkedToken): Piece | Piece[] {
  switch (token.type) {
    case 'space':
      return [];
    case 'text':
      return token.tokens ? pieces(token.tokens) : token.text.replaceAll('\n', ' ');
    case 'heading':
      return { type: 'section', id: anchorOf(token.text), title: token.text };
    case 'paragraph':
      return element('p', pieces(token.tokens));
    case 'strong':
      return element('strong', pieces(token.tokens));
    case 'codespan':
      return KEYS.test(token.text) ? { type: 'keys', keys: token.text } : element('code', [token.text]);
    case 'list':
      return element(token.ordered ? 'ol' : 'ul', pieces(token.items));
    case 'list_item':
      return element('li', pieces(token.tokens));
    case 'table':
      return table(token);
    case 'image':
      return { type: 'picture', file: token.href.slice(token.href.lastIndexOf('/') + 1), alt: token.text };
    case 'link':
      return link(token);
    default:
      throw new Error(`the manual cannot show a "${token.type}": ${token.raw}`);
  }
}

function table({ header, rows }: Tokens.Table): Piece {
  const row = (tag: string) => (cells: Tokens.TableCell[]) =>
    element(
      'tr',
      cells.map((cell) => element(tag, pieces(cell.tokens))),
    );
  return element('table', [element('thead', [row('th')(header)]), element('tbody', rows.map(row('td')))]);
}

/** The terminal has no page but the manual's, so any other link is left as its text. */
function link({ href, tokens }: Tokens.Link): Piece | Piece[] {
  const { page, section } = PAGE_LINK.exec(href)?.groups ?? {};
  return page ? { type: 'link', page, section, children: pieces(tokens) } : pieces(tokens);
}
