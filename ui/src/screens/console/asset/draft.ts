// An asset being typed, together with what Rust says of it. The form's parts all take one of these.
import type { Watched } from '../../../backend';
import { watchConsole } from '../../../backend/console';
import type { AssetDraft, AssetForm } from '../../../generated/office';
import { language, t } from '../../../i18n';
import type { Sheet } from '../sheet';

export function blankDraft(): AssetDraft {
  return {
    ring: null,
    kind: null,
    nature: 'goods',
    side: null,
    contract: 'spot',
    texts: {},
    publish_reference: false,
    reserves: false,
    performance_bond: false,
    contracting_authority: false,
    fixed_guarantee: false,
    fuels: [],
    formula: 'weighted_mean',
    voucher_discount: null,
    swap_price: 'counter_side_pays',
  };
}

export function checkDraft(draft: () => AssetDraft): Watched<AssetForm> {
  return watchConsole(() => ({ type: 'asset_form', draft: draft(), language: language() }));
}

export interface PartProps {
  draft: AssetDraft;
  form: AssetForm;
}

export function sheetOf(draft: AssetDraft, form: AssetForm): Sheet {
  return { texts: draft.texts, slots: form.slots, test: 'asset' };
}

export function unitOf(draft: AssetDraft, form: AssetForm): string {
  return draft.texts.unit ?? form.slots.unit?.offered ?? '';
}

export function priceUnitOf(draft: AssetDraft, form: AssetForm): string {
  return form.price_currency === null ? t('trading.ratio') : `${form.price_currency}/${unitOf(draft, form)}`;
}
