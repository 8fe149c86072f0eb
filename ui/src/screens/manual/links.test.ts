// Every link and picture in README.md and docs/ leads somewhere.
/// <reference types="node" />
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { lexer, walkTokens, type MarkedToken } from 'marked';
import { expect, test } from 'vitest';
import { anchorOf } from './markdown';

const ROOT = new URL('../../../../', import.meta.url);
const docs = readdirSync(new URL('docs', ROOT), { recursive: true, encoding: 'utf8' });
const pages = ['README.md', ...docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];

function tokensOf(page: URL): MarkedToken[] {
  const tokens: MarkedToken[] = [];
  walkTokens(lexer(readFileSync(page, 'utf8')), (token) => void tokens.push(token as MarkedToken));
  return tokens;
}

function exists(target: URL): boolean {
  const anchor = decodeURIComponent(target.hash.slice(1));
  const isIt = (token: MarkedToken) => token.type === 'heading' && anchorOf(token.text) === anchor;
  return existsSync(target) && (!anchor || tokensOf(target).some(isIt));
}

test.each(pages)('%s has no broken link or picture', (name) => {
  const page = new URL(name, ROOT);
  const links = tokensOf(page).flatMap((token) => (token.type === 'link' || token.type === 'image' ? token.href : []));
  const local = links.filter((link) => new URL(link, page).protocol === 'file:');
  expect(local.filter((link) => !exists(new URL(link, page)))).toEqual([]);
});
