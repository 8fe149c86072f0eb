// What the ticket's button, verdict, doubts and results say.
import { notSentText, problemText } from '../../app';
import { formatPercent } from '../../format';
import type { AssetLabel, Doubt, SendFault, TicketView, Verdict } from '../../generated/desk';
import type { Citation, Command, Refusal } from '../../generated/rules';
import { t } from '../../i18n';
import type { Tone } from '../../kit';
import {
  changesText,
  commandText,
  isNegative,
  magnitude,
  priceText,
  quantityText,
  termsText,
  valueText,
} from '../../trading';
import { refusalText } from '../rules';
import type { Result } from './ticket.svelte';

export interface Remark {
  text: string;
  tone: Tone;
  citation?: Citation | null;
}

/** The button's words: all that the command changes, in the trade's own terms where it is only a price. */
export function intentText(command: Command, view: TicketView, label: AssetLabel): string {
  const isInitiator = view.role === 'initiator';
  if (command.type === 'enter') {
    const { side, quantity, price, attribute } = command.entry;
    const order = isInitiator
      ? t(price === null ? 'ticket.send.without_ceiling' : 'ticket.send.with_ceiling', {
          order: t('trading.command.enter', { side, terms: termsText(quantity, null, label) }),
          price: priceText(price, label),
        })
      : commandText(command, label);
    return attribute === 'total' ? `${order} · ${t('trading.attribute.total')}` : order;
  }
  if (command.type !== 'amend' || command.to.price === null || !view.order) return commandText(command, label);
  const { price } = command.to;
  const others = changesText({ ...command.to, price: null }, label);
  if (isInitiator)
    return [t('ticket.send.ceiling', { price: priceText(price, label) }), others].filter(Boolean).join(', ');
  if (others) return commandText(command, label);
  return t('trading.command.enter', { side: view.side, terms: termsText(view.order.remainder, price, label) });
}

export function refusalRemark({ reason, citation }: Refusal, label: AssetLabel): Remark {
  return { text: refusalText(reason, label), tone: 'bad', citation };
}

/** A ticket that is merely not filled in yet is no error. */
export function verdictRemark(verdict: Verdict, label: AssetLabel): Remark {
  switch (verdict.type) {
    case 'ready':
      if (verdict.doubts.length === 0) return { text: t('ticket.verdict.ready'), tone: 'good' };
      return { text: verdict.doubts.map((doubt) => doubtText(doubt, label)).join(' '), tone: 'warn' };
    case 'refused': {
      const { reason } = verdict.refusal;
      if (reason.code === 'no_change') return { text: t('ticket.verdict.untouched'), tone: 'neutral' };
      if (reason.code === 'missing_field') return { text: refusalText(reason, label), tone: 'neutral' };
      return refusalRemark(verdict.refusal, label);
    }
    case 'no_client':
      return { text: t('ticket.verdict.no_client'), tone: 'neutral' };
    default:
      return { text: t(`ticket.verdict.${verdict.type}`), tone: 'warn' };
  }
}

export function doubtText(doubt: Doubt, label: AssetLabel): string {
  if (doubt.type === 'unvalued') return t('ticket.doubt.unvalued', { quantity: quantityText(doubt.quantity, label) });
  if (doubt.type === 'large_value') {
    return t('ticket.doubt.large_value', {
      value: valueText(doubt.value, label),
      threshold: valueText(doubt.threshold, label),
    });
  }
  return t(`ticket.doubt.${doubt.type}`, {
    price: priceText(doubt.price, label),
    distance: formatPercent(magnitude(doubt.distance)),
    below: isNegative(doubt.distance),
    reference: priceText(doubt.type === 'far_from_best' ? doubt.best : doubt.estimate, label),
  });
}

export function resultRemark({ command, ending }: Result, label: AssetLabel): Remark {
  if (!command) return { text: t('ticket.result.dropped'), tone: 'warn' };
  if (ending.type === 'failed') return { text: ending.text, tone: 'bad' };
  if (ending.type === 'unknown') return { text: t('problem.outcome_unknown'), tone: 'warn' };
  if (ending.type === 'held_back') return led('ticket.result.not_sent', faultRemark(ending.fault, label));
  const { outcome } = ending;
  if (outcome.type === 'accepted') return { text: acceptedText(command, label), tone: 'good' };
  if (outcome.type === 'refused') return led('ticket.result.refused', refusalRemark(outcome.refusal, label));
  return led('ticket.result.refused', { text: problemText(outcome.problem), tone: 'bad' });
}

function led(lead: 'ticket.result.not_sent' | 'ticket.result.refused', remark: Remark): Remark {
  return { ...remark, tone: 'bad', text: `${t(lead)} ${remark.text}` };
}

function faultRemark(fault: SendFault, label: AssetLabel): Remark {
  if (fault.type === 'not_sent') return { text: notSentText(fault.cause), tone: 'bad' };
  if (fault.type === 'needs_confirmation') return { text: t('ticket.confirm.title.send'), tone: 'warn' };
  return fault.type === 'refused' ? refusalRemark(fault.refusal, label) : verdictRemark(fault, label);
}

function acceptedText(command: Command, label: AssetLabel): string {
  switch (command.type) {
    case 'enter':
      return t('ticket.result.enter', { terms: termsText(command.entry.quantity, command.entry.price, label) });
    case 'amend':
      return t('ticket.result.amend', { changes: changesText(command.to, label) });
    case 'raise':
      return t('ticket.result.raise', { price: priceText(command.price, label) });
    default:
      return t(`ticket.result.${command.type}`);
  }
}
