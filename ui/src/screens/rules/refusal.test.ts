import { describe, expect, test } from 'vitest';
import type { AssetLabel } from '../../generated/desk';
import type { Reason, ValueFault } from '../../generated/rules';
import { LANGUAGES, setLanguage } from '../../i18n';
import { refusalText } from './refusal';

const DIESEL: AssetLabel = {
  id: 'MD-2026-0001',
  product: 'Motorină',
  ring: 'md-petroleum',
  ring_name: { ro: 'BRM Est', en: 'BRM Est' },
  kind: 'delta_t',
  zone: 'Europe/Chisinau',
  unit: 't',
  currency: 'MDL',
  price_currency: 'MDL',
  price_decimals: 2,
  net_prices: true,
};

/** The type makes a new code without an example here fail to compile. */
const REASONS: { [Code in Reason['code']]: Omit<Extract<Reason, { code: Code }>, 'code'> } = {
  unknown_order: {},
  order_closed: { status: 'filled' },
  withdrawal_not_allowed: {},
  wrong_stage: { stage: 'free' },
  unknown_client: {},
  wrong_side: { allowed: null },
  no_initiator_order: {},
  duplicate_order: {},
  missing_field: { field: 'validity' },
  bad_value: { field: 'price', fault: { type: 'not_positive' } },
  approval_required: { of_firm: false },
  documents_required: { missing: [{ type: 'data_sheet' }, { type: 'other', name: 'Aviz sanitar' }] },
  terms_not_met: { missing_fuels: ['GPL'], short_coverage: true },
  price_worse_than_reference: { reference: '350' },
  out_of_auction: {},
  stale_price: { announced: '1.22' },
  no_change: {},
  change_not_allowed: { field: 'quantity', stage: 'free' },
  price_not_improved: { present: '21000', side: 'sell' },
  quantity_not_increased: { present: '100' },
  attribute_locked: {},
  guarantee_insufficient: { needed: '42000', available: '40800', shortfall: '1200' },
  unknown_asset: {},
  too_late: {},
  order_changed: {},
  suspended: {},
  role_not_allowed: {},
  firm_suspended: {},
  ring_not_granted: {},
  client_not_assigned: {},
  client_suspended: {},
  mandate_lapsed: { until: '2026-03-05' },
  halted: {},
  order_limit: { holder: 'broker', limit: '1000', value: '2000' },
  open_limit: { holder: 'client', limit: '1000', value: '2000' },
  not_your_order: { broker: 'colleague' },
};
const FAULTS: { [Type in ValueFault['type']]: Omit<Extract<ValueFault, { type: Type }>, 'type'> } = {
  not_positive: {},
  too_large: {},
  off_tick: { tick: '0.5' },
  off_lot: { lot: '5' },
  not_above_traded: { traded: '40' },
  not_in_future: {},
  not_taken: {},
};

function reason(code: Reason['code']): Reason {
  return { code, ...REASONS[code] } as Reason;
}

describe.each(LANGUAGES)('in %s', (language) => {
  test('every reason and every bad value has a sentence of its own', () => {
    setLanguage(language);
    const badValues = Object.entries(FAULTS).map(
      ([type, rest]) => ({ code: 'bad_value', field: 'quantity', fault: { type, ...rest } }) as Reason,
    );
    const reasons = [...(Object.keys(REASONS) as Reason['code'][]).map(reason), ...badValues];
    const sentences = reasons.map((it) => refusalText(it, DIESEL));

    expect(sentences.filter((sentence) => /_|refusal\.|undefined|[^.]$/.test(sentence))).toEqual([]);
    expect(new Set(sentences).size).toBe(reasons.length);
  });
});

test('a refusal says what would be accepted, in the figures of its asset and language', () => {
  const said = (code: Reason['code']) => refusalText(reason(code), DIESEL).replaceAll('\u00a0', ' ');
  setLanguage('ro');
  expect(said('price_not_improved')).toBe('Se acceptă doar un preț sub 21.000,00.');
  expect(said('guarantee_insufficient')).toContain('Lipsesc 1.200,00 MDL');
  setLanguage('en');
  expect(said('quantity_not_increased')).toBe('Only a quantity above 100 t is accepted.');
  expect(said('change_not_allowed')).toBe('The quantity cannot change in the free stage.');
});
