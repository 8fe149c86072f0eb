// The coordinator's views. Each form's view holds the action to send, which goes through `act`.
import type { AssetDraft, ConsoleShown, ConsoleWatch, EarlierAsset } from '../generated/office';
import { language } from '../i18n';
import { call } from './door';
import { watcher } from './watch.svelte';

export const watchConsole = watcher<ConsoleWatch, ConsoleShown>('console');

export const earlierAssets = (search: string) => call<EarlierAsset[]>('earlier_assets', { search });
export const copyAsset = (asset: string) => call<AssetDraft>('copy_asset', { asset, language: language() });
