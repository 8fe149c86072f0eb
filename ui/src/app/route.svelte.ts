// Which screen this window shows. It knows no screen, so that any screen can import it.

/** The one route that is not in the list of screens, since it needs no connection. */
export const CONNECT = 'connect';

let screen = $state('');
let param = $state<string>();
let pinned = $state(false);

/** Shows a screen, such as `go('market', asset)`. The empty name is the person's home. A secondary window stays as it is. */
export function go(nextScreen: string, nextParam?: string): void {
  if (pinned) return;
  screen = nextScreen;
  param = nextParam;
}

export const route = {
  get screen(): string {
    return screen;
  },
  get param(): string | undefined {
    return param;
  },
  /** Whether this is a secondary window, which shows one route and has no navigation. */
  get pinned(): boolean {
    return pinned;
  },
  pin(path: string): void {
    const [first = '', ...rest] = path.split('/');
    go(first, rest.join('/') || undefined);
    pinned = true;
  },
};
