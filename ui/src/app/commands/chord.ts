// Key presses by name, such as "Ctrl+K".

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const SYMBOLS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  Delete: 'Del',
};

/** A Mac's Command key counts as Ctrl. Shift is left out of a sign such as "?", which needs it on most layouts. */
export function chordOf(press: Press): string {
  const digit = /^Digit(\d)$/.exec(press.code)?.[1];
  // A Mac's Option key turns B into "∫". Where it types a Romanian letter, it is left to do so.
  const letter = /^[a-zăâîșț]$/i.test(press.key) ? undefined : /^Key([A-Z])$/.exec(press.code)?.[1];
  const key = (press.altKey && (digit ?? letter)) || (press.key === ' ' ? 'Space' : press.key);
  const isSign = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  const modifiers = [
    (press.ctrlKey || press.metaKey) && 'Ctrl',
    press.altKey && 'Alt',
    press.shiftKey && !isSign && 'Shift',
  ];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}

/** Whether a field would take this chord as typing or as moving within itself. */
export function isTyping(chord: string): boolean {
  return !/^(Ctrl|Alt)\+|^(Shift\+)?F\d+$|^Escape$/.test(chord);
}

/** "Alt ↑↓" for a pair that differs only in its arrow; otherwise one text for each chord. */
export function keyCaps(chords: string[]): string[] {
  const caps = chords.map((chord) => chord.replace(/\w+/g, (key) => SYMBOLS[key] ?? key).replace(/\+(?!$)/g, ' '));
  const [first = '', second] = caps;
  return caps.length === 2 && first.endsWith('↑') && second === first.replace('↑', '↓') ? [`${first}↓`] : caps;
}
