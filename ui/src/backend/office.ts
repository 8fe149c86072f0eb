// The views and the files of the firm's and the coordinator's screens. All else that they send goes through `act`.
import type { FileSource, UploadedFile } from '../generated/app';
import type { ListChoices, TableFormat } from '../generated/documents';
import type { ClientName, OfficeShown, OfficeWatch } from '../generated/office';
import type { Outcome, Query } from '../generated/protocol';
import type { Upload } from '../generated/rules';
import { language } from '../i18n';
import { call } from './door';
import { watcher } from './watch.svelte';

export const watchOffice = watcher<OfficeWatch, OfficeShown>('office');

export const suggestClients = (search: string) => call<ClientName[]>('suggest_clients', { search });

/** What is read shows in the view `import`. */
export const openClientList = (source: FileSource) => call('open_client_list', { source });
export const rereadClientList = (choices: ListChoices) => call('reread_client_list', { choices });
export const closeClientList = () => call('close_client_list');
export const importClientList = () => call<Outcome | null>('import_client_list');

/** Null if the user chose no file. */
export const uploadDocument = (source: FileSource) => call<UploadedFile | null>('upload_document', { source });

// Each of these gives the path that it saved to, if any.
export const exportClients = (format: TableFormat) =>
  call<string | null>('export_clients', { format, language: language() });
export const exportStatement = (query: Query, format: TableFormat) =>
  call<string | null>('export_statement', { query, format, language: language() });
export const openDocument = ({ document, file_name }: Upload) =>
  call<string | null>('open_document', { document, fileName: file_name });
