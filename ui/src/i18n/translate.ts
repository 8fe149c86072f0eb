// Turns a key and its values into text in the language in use.
import { IntlMessageFormat } from 'intl-messageformat';
import { catalogue } from './catalogue';
import type { MessageKey } from './keys';
import { language, locale } from './language.svelte';

/** Decimals go in as strings already formatted; numbers are for counts. */
export type MessageValues = Record<string, string | number | boolean>;

const PLACE = /\{(\w+)\}/g;
const SYNTAX = /[{}']/;

/** Most texts only have places for values, and need not be compiled. Undefined for any other. */
function filledIn(text: string, values: MessageValues = {}): string | undefined {
  let isPlain = !SYNTAX.test(text.replace(PLACE, ''));
  const filled = text.replace(PLACE, (_, name: string) => {
    isPlain &&= typeof values[name] === 'string' || typeof values[name] === 'number';
    return String(values[name]);
  });
  return isPlain ? filled : undefined;
}

const compiled = new Map<string, IntlMessageFormat>();

function compile(text: string): IntlMessageFormat {
  const id = `${locale()} ${text}`;
  let message = compiled.get(id);
  if (!message) {
    message = new IntlMessageFormat(text, locale(), undefined, { ignoreTag: true });
    compiled.set(id, message);
  }
  return message;
}

/** A faulty message is logged and shown as its key, since throwing would take a live screen down with it. */
export function t(key: MessageKey, values?: MessageValues): string {
  try {
    const text = catalogue[language()].get(key);
    if (text === undefined) throw new Error('no such message');
    return filledIn(text, values) ?? String(compile(text).format(values));
  } catch (error) {
    console.error(`Message ${key}: ${String(error)}`);
    return key;
  }
}

/** For a key built from an open set, such as a code that a newer exchange may send. */
export function isMessageKey(key: string): key is MessageKey {
  return catalogue[language()].has(key);
}
