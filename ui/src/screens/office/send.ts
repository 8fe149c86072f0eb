// Sending an action from a button, and telling what became of it.
import { attempt, outcomeText } from '../../app';
import { act, app } from '../../backend';
import type { Action } from '../../generated/protocol';
import type { FirmFault, FirmField } from '../../generated/rules';
import { t } from '../../i18n';
import { toast } from '../../kit';

export function carryOut(action: Action, done: string): Promise<void> {
  return attempt(async () => {
    const declined = outcomeText(await act(action));
    toast(declined ?? done, declined ? 'bad' : 'good');
  });
}

export function saveFile(save: () => Promise<string | null>): Promise<void> {
  return attempt(async () => {
    const path = await save();
    if (path) toast(t('office.saved', { path }), 'good');
  });
}

/** For a field that is empty (""), or that holds something unreadable (null). */
export function lacking(value: string | null, field: FirmField): FirmFault {
  return { code: value === null ? 'invalid' : 'missing', field };
}

export function administers(): boolean {
  return app.is('administrator');
}
