// Choosing where to connect.
import type { Credentials, SavedExchange } from '../generated/app';
import type { About } from '../generated/protocol';
import { call } from './door';

export const openPractice = () => call('open_practice');
export const signIn = (credentials: Credentials) => call('sign_in', { credentials });
/** False if the password is needed. */
export const resume = (exchange: SavedExchange) => call<boolean>('resume', { exchange });
export const signOut = () => call('sign_out');
export const forgetExchange = (exchange: SavedExchange) => call('forget_exchange', { exchange });
export const testConnection = (address: string) => call<About>('test_connection', { address });
