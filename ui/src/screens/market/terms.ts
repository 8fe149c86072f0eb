// An asset's terms in full, line by line.
import {
  formatCount,
  formatCountdown,
  formatDateTime,
  formatDay,
  formatMoney,
  formatPercent,
  formatPrice,
  formatQuantity,
} from '../../format';
import type { SessionScreen } from '../../generated/desk';
import type { Citation, DealTerms, FuelTerms, Swap } from '../../generated/rules';
import { t, type MessageKey } from '../../i18n';
import { priceText, priceUnit, quantityText, ringText } from '../../trading';

type TermLine = [name: MessageKey, value: string, citation?: Citation];
type Maybe = [name: MessageKey, value: string | null | undefined | false, citation?: Citation];

export function termLines(screen: SessionScreen): TermLine[] {
  const { asset, label, terms, progress } = screen;
  const { special } = asset;
  const { guarantee } = terms;
  const { steps, schedule } = progress;
  const price = (value: string | null) => value && `${priceText(value, label)} ${priceUnit(label)}`;
  const lines: Maybe[] = [
    ['market.term.ring', ringText(label)],
    ['market.term.procedure', t(`trading.kind.${asset.kind}`), terms.trading],
    ['market.term.side', asset.side && t(`trading.side.${asset.side}`)],
    ['market.term.parties', terms.parties.map(({ name }) => name).join(', ')],
    ['market.term.quantity', terms.quantity && quantityText(terms.quantity, label)],
    ['market.term.prices', label.net_prices && t('trading.net_prices')],
    ['market.term.estimate', price(asset.estimated_price)],
    ['market.term.reference', price(terms.reference_price)],
    ...(special?.type === 'fuel_cards' ? fuelLines(special.terms, screen) : []),
    ...(special?.type === 'swap' ? swapLines(special.swap) : []),
    ['market.term.contract', t(`market.contract.${asset.contract}`)],
    ['market.term.quality', asset.quality],
    ['market.term.delivery', asset.delivery],
    ['market.term.payment', asset.payment],
    ['market.term.tick', price(asset.tick)],
    ['market.term.lot', quantityText(asset.lot, label)],
    ['market.term.start', formatDateTime(schedule.opening ?? schedule.free, label.zone)],
    [
      'market.term.entry_deadline',
      schedule.entry_deadline !== null && formatDateTime(schedule.entry_deadline, label.zone),
    ],
    ['market.term.end', schedule.end !== null && formatDateTime(schedule.end, label.zone)],
    ['market.term.delta_t', terms.delta_t_seconds !== null && formatCountdown(terms.delta_t_seconds * 1000)],
    [
      'market.term.steps',
      steps && [steps.main, steps.reserve, steps.final].map((step) => priceText(step, label)).join(' / '),
    ],
    [
      'market.term.guarantee',
      guarantee?.type === 'rate'
        ? t('market.term.guarantee.rate', { percent: formatPercent(guarantee.percent) })
        : guarantee && t('market.term.guarantee.fixed', { amount: formatMoney(guarantee.amount, label.currency) }),
      terms.guarantee_rule,
    ],
    [
      'market.term.commission',
      asset.commission_per_unit
        ? formatPrice(asset.commission_per_unit, 2, `${label.currency}/${label.unit}`)
        : t('market.term.commission.grid'),
      terms.commission_rule,
    ],
    ['market.term.reserves', asset.side && t('market.term.reserves.taken', { taken: asset.reserves })],
    ...dealLines(asset.terms, asset.reserves),
  ];
  return lines.filter((line): line is TermLine => Boolean(line[1]));
}

/** What is stated about the deal that follows the session. */
export function dealLines(terms: DealTerms, reserves: boolean): Maybe[] {
  const { promotion, transfer_on, payment_on } = terms;
  const promoted = promotion.type === 'chosen' ? promotion.conditions : t('asset.promotion.first_in_rank');
  return [
    ['asset.field.promotion', reserves && promoted],
    ['asset.field.transfer_date', transfer_on && formatDay(transfer_on)],
    ['asset.field.payment_date', payment_on && formatDay(payment_on)],
    ['asset.field.other_documents', terms.other_documents.join('; ')],
    ['asset.field.performance_bond', terms.performance_bond && t('asset.yes')],
    ['asset.field.contracting_authority', terms.contracting_authority && t('asset.yes')],
  ];
}

function fuelLines({ fuels, coverage, formula, vouchers }: FuelTerms, { label }: SessionScreen): Maybe[] {
  const areas = coverage.areas.join(', ') || t('ticket.fuel.national');
  return [
    ['market.term.fuels', fuels.map(({ name, quantity }) => `${name} ${quantityText(quantity, label)}`).join('; ')],
    ['market.term.coverage', t('market.term.coverage.least', { stations: formatCount(coverage.stations), areas })],
    ['market.term.formula', formula.type === 'stated' ? formula.text : t(`market.term.formula.${formula.type}`)],
    [
      'market.term.vouchers',
      vouchers &&
        t(`market.term.vouchers.${vouchers.discount}`, { value: formatMoney(vouchers.face_value, label.currency) }),
    ],
  ];
}

function swapLines(swap: Swap): Maybe[] {
  return [['market.term.swap', swapText(swap)]];
}

/** Who gives what, and what the price stands for. */
export function swapText({ offered, accepted, price }: Swap): string {
  return price.type === 'cash'
    ? t('market.swap.cash', {
        offered,
        accepted,
        ratio: formatQuantity(price.ratio),
        currency: price.currency,
        counter: price.counter_side_pays,
      })
    : t('market.swap.ratio', { offered, accepted, low: price.initiator_wants_low });
}
