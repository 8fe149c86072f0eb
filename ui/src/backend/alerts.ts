// Trying an alert from the settings.
import type { AlertKind } from '../generated/desk';
import { call } from './door';

export const tryNotification = (kind: AlertKind) => call('try_notification', { kind });
