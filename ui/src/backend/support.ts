import { call } from './door';

/** Answers with the path, or null if the user chose none. */
export const saveSupportReport = () => call<string | null>('save_support_report');
