// Exporting a list of orders, trades or commands.
import type { Sheet } from '../generated/app';
import type { TableFormat } from '../generated/documents';
import { call } from './door';

/** Gives the path of the file, or null if the user chose none. */
export const exportSheet = (sheet: Sheet, format: TableFormat) =>
  call<string | null>('export_sheet', { sheet, format });
