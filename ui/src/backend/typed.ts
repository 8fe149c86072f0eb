// Numbers as people type them, read and written by Rust.
import type { TypedNumber } from '../generated/app';
import { language } from '../i18n';
import { call } from './door';

export const readNumber = (text: string) => call<TypedNumber>('read_number', { text });
/** In a spelling that reads back without a question. */
export const writeNumber = (value: string, decimals: number) =>
  call<string>('write_number', { value, decimals, language: language() });
