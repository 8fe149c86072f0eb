import { expect, test } from 'vitest';
import { chordOf, isTyping, keyCaps } from './chord';
import { search } from './search';

function press(key: string, more: Partial<KeyboardEvent> = {}) {
  return chordOf({ key, code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...more });
}

test('a chord has one name on every layout', () => {
  expect(press('k', { ctrlKey: true })).toBe('Ctrl+K');
  expect(press('k', { metaKey: true })).toBe('Ctrl+K');
  expect(press('S', { ctrlKey: true, shiftKey: true })).toBe('Ctrl+Shift+S');
  expect(press('?', { shiftKey: true })).toBe('?');
  expect(press('¡', { altKey: true, code: 'Digit1' })).toBe('Alt+1');
  expect(press('∫', { altKey: true, code: 'KeyB' })).toBe('Alt+B');
  expect(press('ș', { altKey: true, code: 'KeyS' })).toBe('Alt+Ș');
  expect(press('z', { altKey: true, code: 'KeyY' })).toBe('Alt+Z');
});

test('a field keeps the keys that it types with', () => {
  const chords = ['?', 'Enter', 'ArrowUp', 'Shift+A', 'F', 'F2', 'Ctrl+K', 'Alt+ArrowUp'];
  expect(chords.filter(isTyping)).toEqual(['?', 'Enter', 'ArrowUp', 'Shift+A', 'F']);
});

test('a pair of arrows is one cap', () => {
  expect(keyCaps(['Alt+ArrowUp', 'Alt+ArrowDown'])).toEqual(['Alt ↑↓']);
  expect(keyCaps(['?', 'F1'])).toEqual(['?', 'F1']);
});

test('the palette ignores accents, and offers only what can be done', () => {
  const run = () => undefined;
  const commands = [
    { id: 'return', label: 'Restituie garanția', group: 'Firmă', run },
    { id: 'go', label: 'Garanții', group: 'Navigare', run },
    { id: 'locked', label: 'Garanție nouă', group: 'Firmă', run, disabled: true },
    { id: 'described', label: 'Garanție', group: 'Firmă' },
  ];
  expect(search(commands, 'GARANTI').map(({ id }) => id)).toEqual(['go', 'return']);
  expect(search(commands, 'firma gar').map(({ id }) => id)).toEqual(['return']);
});
