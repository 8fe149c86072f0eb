import { expect, test } from 'vitest';
import { LatestSearch } from './search.svelte';

test('a slow answer to an earlier query never replaces a later one', async () => {
  const search = new LatestSearch<string>();
  let answerFirst: (clients: string[]) => void = () => undefined;
  const first = search.run(() => new Promise((resolve) => (answerFirst = resolve)));
  await search.run(async () => ['Demo Moara SA']);
  answerFirst(['Demo Petrol SRL', 'Demo Moara SA']);
  await first;
  expect(search.results).toEqual(['Demo Moara SA']);
});

test('a failed search leaves no old result to pick', async () => {
  const search = new LatestSearch<string>();
  await search.run(async () => ['Demo Moara SA']);
  await search.run(() => Promise.reject(new Error('offline')));
  expect([search.status, search.results]).toEqual(['failed', []]);
});
