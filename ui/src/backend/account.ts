// What any signed-in person can do.
import type { Enrolment } from '../generated/app';
import type { Action, ChangePassword, Outcome, Query, Reply } from '../generated/protocol';
import { call } from './door';

/** Any action but a trade. It waits over reconnections; null means that the outcome is unknown, not that it failed. */
export const act = (action: Action) => call<Outcome | null>('act', { action });

export const ask = <const Type extends Query['type']>(query: Query & { type: Type }) =>
  call<Extract<Reply, { type: Type }>>('ask', { query });

export const changePassword = (request: ChangePassword) => call('change_password', { request });
export const beginTotp = (password: string) => call<Enrolment>('begin_totp', { password });
/** Gives the recovery codes. */
export const confirmTotp = (code: string) => call<string[]>('confirm_totp', { code });
export const removeTotp = (password: string) => call('remove_totp', { password });
/** Gives the path, or null if none was chosen. */
export const saveReceipts = (name: string) => call<string | null>('save_receipts', { name });
