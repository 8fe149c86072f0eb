// What the exchange says when it declines. The keys are typed, so a code without a text does not compile.
import { formatCount, formatDateTime, formatDay, formatMoney } from '../../format';
import type { AssetLabel } from '../../generated/desk';
import type { Outcome, Problem } from '../../generated/protocol';
import { RING_NAMES } from '../../generated/rings';
import type { AssetFault, DealFault, FirmFault, IdentityFault } from '../../generated/rules';
import { language, t } from '../../i18n';
import { refusalText } from '../../screens/rules/refusal';

export function ringName(ring: string): string {
  return RING_NAMES[ring]?.[language()] ?? ring;
}

export function identityFaultText(fault: IdentityFault): string {
  return t(`problem.identity.${fault.fault}`, fault);
}

export function firmFaultText(fault: FirmFault): string {
  const key = `problem.firm.${fault.code}` as const;
  switch (fault.code) {
    case 'missing':
    case 'invalid':
      return t(key, { field: t(`problem.firm_field.${fault.field}`) });
    case 'identity':
      return t(key, { field: t(`problem.firm_field.${fault.field}`), cause: identityFaultText(fault.cause) });
    case 'ring_not_granted':
    case 'approval_not_needed':
      return t(key, { ring: ringName(fault.ring) });
    case 'papers_missing':
      return t(key, { papers: fault.papers.map((paper) => t(`problem.paper.${paper}`)).join(', ') });
    case 'form_not_accepted':
      return t(key, { forms: fault.accepted.map((form) => t(`problem.form.${form}`)).join(', ') });
    case 'extract_too_old':
      return t(key, { earliest: formatDay(fault.earliest) });
    case 'not_enough':
      return t(key, { available: formatMoney(fault.available) });
    default:
      return t(key, fault);
  }
}

export function assetFaultText(fault: AssetFault): string {
  const key = `problem.asset.${fault.code}` as const;
  if ('field' in fault) return t(key, { ...fault, field: t(`problem.asset_field.${fault.field}`) });
  return t(key, 'ring' in fault ? { ring: ringName(fault.ring) } : fault);
}

/** Without a label, figures come with no unit or currency, and a term with no time. */
export function dealFaultText(fault: DealFault, label: AssetLabel | null): string {
  switch (fault.code) {
    case 'trading':
      return refusalText(fault.reason, label);
    case 'asset':
      return assetFaultText(fault.fault);
    case 'missing':
    case 'invalid':
    case 'not_taken':
      return t(`problem.deal.${fault.code}`, { field: t(`problem.deal_field.${fault.field}`) });
    case 'too_much':
      return t('problem.deal.too_much', { most: formatMoney(fault.most, label?.currency) });
    case 'notice_too_short':
      return t('problem.deal.notice_too_short', { earliest: formatDay(fault.earliest) });
    case 'term_over':
      return label
        ? t('problem.deal.term_over_at', { at: formatDateTime(fault.at, label.zone) })
        : t('problem.deal.term_over');
    case 'premature':
      return t(`problem.deal.premature.${fault.first}`);
    default:
      return t(`problem.deal.${fault.code}`, fault);
  }
}

export function problemText(problem: Problem): string {
  switch (problem.code) {
    case 'asset':
      return assetFaultText(problem.fault);
    case 'firm':
      return firmFaultText(problem.fault);
    case 'deal':
      return dealFaultText(problem.refusal.fault, null);
    case 'import_row':
      return t('problem.import_row', { row: problem.index + 1, fault: firmFaultText(problem.fault) });
    case 'other_version':
      return t('problem.other_version');
    case 'too_large':
      return t('problem.too_large', { limit: formatCount(problem.limit) });
    default:
      return t(`problem.${problem.code}`, problem);
  }
}

/** Null for an accepted command. An outcome that is null is unknown, and is told as such. */
export function outcomeText(outcome: Outcome | null): string | null {
  if (!outcome) return t('problem.outcome_unknown');
  if (outcome.type === 'accepted') return null;
  return outcome.type === 'refused' ? refusalText(outcome.refusal.reason, null) : problemText(outcome.problem);
}
