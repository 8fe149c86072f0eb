// Watching a view: name it, and `current` follows it for as long as the component lives.
import type { View } from '../generated/app';
import { subscribe, type Subscription } from './door';

export interface Watched<Value> {
  /** Undefined while loading, and never a value that was rendered for another subject. */
  readonly current: Value | undefined;
  /** False while `current` still answers earlier parameters, as between a key press and its check. */
  readonly settled: boolean;
  /** Why Rust could not render it. */
  readonly error: string | undefined;
}

interface Named {
  type: string;
}

type ValueOf<Shown, Type> = Shown extends { type: Type; view: infer Value } ? NonNullable<Value> : never;
type Narrowed<Watch, Type> = Extract<Watch, { type: Type }> & { type: Type };

interface Received {
  request: string;
  subject: string;
  value: unknown;
  error: string | undefined;
}

function assetOf(view: Named): unknown {
  return 'asset' in view ? view.asset : null;
}

/**
 * Makes an area's `watch`. Its `describe` gives the view, or null for none. While parameters change, the last value
 * stays on the screen as long as the subject is the same: the view's type and `asset`, or what `subjectOf` picks.
 */
export function watcher<Watch extends Named, Shown extends Named>(area: View['area']) {
  return function watch<const Type extends Watch['type']>(
    describe: () => Narrowed<Watch, Type> | null,
    subjectOf: (view: Narrowed<Watch, Type>) => unknown = assetOf,
  ): Watched<ValueOf<Shown, Type>> {
    const view = $derived(describe());
    const request = $derived(JSON.stringify(view));
    const subject = $derived(view ? JSON.stringify([view.type, subjectOf(view)]) : '');
    let received = $state.raw<Received>();
    const fitting = $derived(received?.subject === subject ? received : undefined);

    let asked = { request: '', subject: '' };
    let subscription: Subscription | undefined;

    function receive(shown: unknown, error: string | null) {
      if (error) console.error(`View ${asked.request}: ${error}`);
      const value = (shown as { view: unknown } | null)?.view ?? undefined;
      received = { ...asked, value, error: error ?? undefined };
    }

    function stop() {
      subscription?.stop();
      subscription = undefined;
    }

    $effect(() => stop);
    $effect(() => {
      if (subject !== asked.subject) stop();
      asked = { request, subject };
      if (!subject) received = undefined;
      else if (subscription) subscription.change({ area, view: JSON.parse(request) });
      else subscription = subscribe({ area, view: JSON.parse(request) }, receive);
    });

    return {
      get current() {
        return fitting?.value as ValueOf<Shown, Type> | undefined;
      },
      get settled() {
        return fitting?.request === request;
      },
      get error() {
        return fitting?.error;
      },
    };
  };
}
