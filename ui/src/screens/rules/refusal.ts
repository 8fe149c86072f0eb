// A refusal as a sentence that says what would be accepted.
import type { AssetLabel } from '../../generated/desk';
import type { Field, OrderPaper, Reason, ValueFault } from '../../generated/rules';
import { formatDay, formatMoney, formatPrice, formatQuantity } from '../../format';
import { isMessageKey, t } from '../../i18n';

/** Without a label, figures come with no unit or currency. */
export function refusalText(reason: Reason, label: AssetLabel | null): string {
  const price = (value: string) => formatPrice(value, label?.price_decimals);
  const money = (value: string) => formatMoney(value, label?.currency);

  switch (reason.code) {
    case 'order_closed':
      return t('refusal.order_closed', { status: reason.status });
    case 'wrong_stage':
      return t('refusal.wrong_stage', { stage: reason.stage });
    case 'wrong_side':
      return t('refusal.wrong_side', { allowed: reason.allowed ?? 'none' });
    case 'missing_field':
      return t('refusal.missing_field', { field: reason.field });
    case 'bad_value':
      return valueText(reason.field, reason.fault, label);
    case 'approval_required':
      return t(reason.of_firm ? 'refusal.approval_required.firm' : 'refusal.approval_required.client');
    case 'documents_required':
      return t('refusal.documents_required', { papers: reason.missing.map(orderPaperText).join(', ') });
    case 'terms_not_met':
      return termsText(reason.missing_fuels, reason.short_coverage);
    case 'price_worse_than_reference':
      return t('refusal.price_worse_than_reference', { reference: price(reason.reference) });
    case 'stale_price':
      return t('refusal.stale_price', { announced: price(reason.announced) });
    case 'change_not_allowed':
      return t('refusal.change_not_allowed', { field: t(`refusal.field.${reason.field}`), stage: reason.stage });
    case 'price_not_improved':
      return t('refusal.price_not_improved', { side: reason.side, present: price(reason.present) });
    case 'quantity_not_increased':
      return t('refusal.quantity_not_increased', { present: formatQuantity(reason.present, label?.unit) });
    case 'guarantee_insufficient':
      return t('refusal.guarantee_insufficient', {
        needed: money(reason.needed),
        available: money(reason.available),
        shortfall: money(reason.shortfall),
      });
    case 'mandate_lapsed':
      return t('refusal.mandate_lapsed', { until: formatDay(reason.until) });
    case 'order_limit':
    case 'open_limit':
      return t(`refusal.${reason.code}`, {
        holder: reason.holder,
        limit: money(reason.limit),
        value: money(reason.value),
      });
    case 'not_your_order':
      return t('refusal.not_your_order', { broker: reason.broker });
    default:
      return plainText(reason.code);
  }
}

function orderPaperText(paper: OrderPaper): string {
  return paper.type === 'other' ? paper.name : t(`refusal.order_paper.${paper.type}`);
}

function plainText(code: string): string {
  const key = `refusal.${code}`;
  return isMessageKey(key) ? t(key) : t('refusal.other', { code });
}

function valueText(field: Field, fault: ValueFault, label: AssetLabel | null): string {
  switch (fault.type) {
    case 'off_tick':
      return t('refusal.bad_value.off_tick', { tick: formatPrice(fault.tick, label?.price_decimals) });
    case 'off_lot':
      return t('refusal.bad_value.off_lot', { lot: formatQuantity(fault.lot, label?.unit) });
    case 'not_above_traded':
      return t('refusal.bad_value.not_above_traded', { traded: formatQuantity(fault.traded, label?.unit) });
    default:
      return t(`refusal.bad_value.${fault.type}`, { field: t(`refusal.field.${field}`) });
  }
}

function termsText(missingFuels: string[], shortCoverage: boolean): string {
  const sentences = [];
  if (missingFuels.length > 0) sentences.push(t('refusal.terms_not_met.fuels', { fuels: missingFuels.join(', ') }));
  if (shortCoverage) sentences.push(t('refusal.terms_not_met.coverage'));
  return sentences.join(' ');
}
