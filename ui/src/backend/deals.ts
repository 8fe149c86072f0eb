// The views of deals and requests. Each form's view holds the command to send, which goes through `act`.
import type { AssetDraft, DealPage, DealsShown, DealsWatch, RequestDraft } from '../generated/office';
import { language } from '../i18n';
import { call } from './door';
import { watcher } from './watch.svelte';

export const watchDeals = watcher<DealsWatch, DealsShown>('deals');

export const pastDeal = (asset: string) => call<DealPage>('past_deal', { asset });
export const copyRequest = (request: number) => call<RequestDraft>('copy_request', { request, language: language() });
export const startGeneration = (request: number) =>
  call<AssetDraft>('start_generation', { request, language: language() });

/** Gives the path that it saved to, if any. */
export const exportCalendar = (ring: string | null, venue: string, mark: string) =>
  call<string | null>('export_calendar', { ring, language: language(), venue, mark });
