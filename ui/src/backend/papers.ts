// Contracts, reports and statements. Each gives the path that it saved to, if any.
import type { PaperRequest } from '../generated/app';
import type { Language } from '../i18n';
import { call } from './door';

/** Shows the PDF in the system's viewer if `show`, and else asks where to save it. */
export const makePaper = (request: PaperRequest, language: Language, show: boolean) =>
  call<string | null>('make_paper', { request, language, show });

export const saveReportWorkbook = (asset: string, language: Language) =>
  call<string | null>('save_report_workbook', { asset, language });
