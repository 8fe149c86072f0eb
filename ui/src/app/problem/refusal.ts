// A trading rule's refusal, where it comes as the outcome of something other than a ticket.
import type { Refusal } from '../../generated/rules';
import { t } from '../../i18n';

export function refusalText({ reason }: Refusal): string {
  if (reason.code === 'too_late') return t('problem.too_late');
  if (reason.code === 'role_not_allowed') return t('problem.forbidden');
  return t('problem.refused', { code: reason.code });
}
