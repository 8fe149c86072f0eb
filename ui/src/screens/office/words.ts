// Names, states and moments, as the office's screens word them.
import { EXCHANGE_ZONE } from '../../app';
import { formatDateTime } from '../../format';
import type { ApprovalLine, ClientStanding } from '../../generated/office';
import type { DepositForm, Paper, User } from '../../generated/rules';
import { locale, t } from '../../i18n';
import type { Tone } from '../../kit';
import type { Toned } from '../../trading';

export function capitalised(text: string): string {
  return text.charAt(0).toLocaleUpperCase(locale()) + text.slice(1);
}

export const when = (at: number) => formatDateTime(at, EXCHANGE_ZONE);
export const paperName = (paper: Paper) => capitalised(t(`problem.paper.${paper}`));
export const formName = (form: DepositForm) => capitalised(t(`problem.form.${form}`));
export const rolesText = (user: Pick<User, 'access'>) =>
  user.access.roles.map((role) => t(`account.role.${role}`)).join(', ');

const CLIENT_TONES = { active: 'neutral', mandate_ending: 'warn', mandate_lapsed: 'bad', suspended: 'bad' } as const;

export function clientState(standing: ClientStanding): Toned {
  return { text: t(`clients.standing.${standing.type}`, standing), tone: CLIENT_TONES[standing.type] };
}

const APPROVAL_TONES = { waiting: 'accent', rejected: 'bad', valid: 'good', ending: 'warn', expired: 'bad' } as const;

export function approvalState({ standing, renewed }: ApprovalLine): Toned {
  if (renewed && standing.type !== 'rejected') return { text: t('approvals.standing.renewed'), tone: 'neutral' };
  return { text: t(`approvals.standing.${standing.type}`, standing), tone: APPROVAL_TONES[standing.type] };
}

export function signInState({ disabled, status }: User): Toned {
  const tone: Tone = disabled ? 'bad' : status === 'invited' ? 'accent' : 'neutral';
  return { text: t(disabled ? 'people.status.disabled' : `people.status.${status}`), tone };
}
