import { expect, test } from 'vitest';
import { patched } from './patch';
import cases from './patches.json';

test('each patch that Rust makes leads to the new value, and leaves the old one as it was', () => {
  for (const [old, expected, patch] of cases as unknown[][]) {
    const before = structuredClone(old);
    expect(patched(old, patch)).toStrictEqual(expected);
    expect(old).toStrictEqual(before);
  }
});

test('what has not changed is the same object', () => {
  const old = { rows: [{ price: '1' }, { price: '2' }] };
  const next = patched(old, { rows: { 1: { price: ['3'] } } }) as typeof old;
  expect(next.rows[0]).toBe(old.rows[0]);
  expect(next.rows[1]).toEqual({ price: '3' });
});
