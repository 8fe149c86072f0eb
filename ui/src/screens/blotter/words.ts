// What the lists say of a command and of its outcome.
import { problemText } from '../../app';
import type { ActivityLine, OrderLine } from '../../generated/desk';
import { t } from '../../i18n';
import { commandText, type Toned } from '../../trading';
import { refusalText } from '../rules';

/** Without its asset's decimals and units, a command is only named. */
export function loggedText({ command, label }: ActivityLine): string {
  return label ? commandText(command, label) : t(`blotter.command.${command.type}`);
}

/** No answer is not a failure: the command may well have been accepted. */
export function outcomeOf({ outcome, label }: ActivityLine): Toned {
  if (!outcome) return { text: t('blotter.unconfirmed'), tone: 'warn' };
  if (outcome.type === 'accepted') return { text: t('blotter.accepted'), tone: 'good' };
  const reason = outcome.type === 'refused' ? refusalText(outcome.refusal.reason, label) : problemText(outcome.problem);
  return { text: t('blotter.refused', { reason }), tone: 'bad' };
}

export function orderKey({ label, order }: OrderLine): string {
  return `${label.id} ${order.id}`;
}
