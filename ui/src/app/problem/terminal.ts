// What goes wrong on this side: the network, the keyring, the disk.
import type { Failure } from '../../generated/app';
import type { NotSent, RequestError, StaleCause, VaultError } from '../../generated/client';
import type { Problem } from '../../generated/protocol';
import { isMessageKey, t } from '../../i18n';
import { refusalText } from '../../screens/rules/refusal';
import { problemText } from './exchange';

function requestErrorText(error: RequestError): string {
  if (error.type === 'declined') return problemText(error.problem);
  return error.type === 'other_version' ? t('problem.other_version') : t(`problem.request.${error.type}`, error);
}

export function notSentText(notSent: NotSent): string {
  return notSent.type === 'refused'
    ? refusalText(notSent.refusal.reason, null)
    : t(`problem.not_sent.${notSent.type}`, notSent);
}

export function vaultText(error: VaultError): string {
  return t(`problem.vault.${error.type}`, error);
}

export function staleText(cause: StaleCause): string {
  if (cause.type === 'unreachable') return requestErrorText(cause.error);
  return cause.type === 'dismissed' ? t(`problem.bye.${cause.reason.type}`) : t(`problem.stale.${cause.type}`);
}

function isFailure(thrown: unknown): thrown is Failure {
  if (typeof thrown !== 'object' || thrown === null || !('type' in thrown)) return false;
  const type = String(thrown.type);
  return ['request', 'not_sent', 'store', 'vault', 'paper'].includes(type) || isMessageKey(`problem.failure.${type}`);
}

/** For whatever a command to Rust was rejected with. */
export function failureText(thrown: unknown): string {
  if (!isFailure(thrown)) {
    const detail = typeof thrown === 'string' || thrown instanceof Error ? String(thrown) : JSON.stringify(thrown);
    return t('problem.failure.other', { detail });
  }
  switch (thrown.type) {
    case 'request':
      return requestErrorText(thrown.error);
    case 'not_sent':
      return notSentText(thrown.error);
    case 'store':
      return t(`problem.store.${thrown.error.type}`, thrown.error);
    case 'vault':
      return vaultText(thrown.error);
    case 'paper':
      return t(`papers.error.${thrown.error.type}`, thrown.error);
    default:
      return t(`problem.failure.${thrown.type}`, thrown);
  }
}

/** What the exchange said, if that is why a request failed. */
export function problemOf(thrown: unknown): Problem | undefined {
  const error = isFailure(thrown) && thrown.type === 'request' ? thrown.error : undefined;
  return error?.type === 'declined' ? error.problem : undefined;
}
