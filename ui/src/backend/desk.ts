// The trading screens' views and intentions.
import type { Sending } from '../generated/app';
import type { ArmFault, AutoPlan, ClientChoice, DeskShown, DeskWatch } from '../generated/desk';
import type { Command, Side } from '../generated/rules';
import { call, subscribe } from './door';
import { watcher } from './watch.svelte';

export const watchDesk = watcher<DeskWatch, DeskShown>('desk');

/** With `asset` and `side`, each client comes with what would stop its order. */
export function findClients(search: string, asset: string | null, side: Side | null): Promise<ClientChoice[]> {
  return new Promise((resolve, reject) => {
    const { stop } = subscribe(
      { area: 'desk', view: { type: 'client_choices', search, asset, side } },
      (shown, error) => {
        stop();
        if (error) reject(new Error(error));
        else resolve((shown as { view: ClientChoice[] | null } | null)?.view ?? []);
      },
    );
  });
}

/** Resolves with the outcome, however many reconnections that takes. */
export const sendOrder = (asset: string, command: Command, confirmed: boolean) =>
  call<Sending>('send_order', { dispatch: { id: crypto.randomUUID(), asset, command, confirmed } });

export const arm = (asset: string, order: string, plan: AutoPlan, confirmed: boolean) =>
  call<ArmFault | null>('arm', { asset, order, plan, confirmed });
export const disarm = (asset: string, order: string) => call('disarm', { asset, order });
