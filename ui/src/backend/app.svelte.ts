// Where the app is connected and as whom, for any component to read; and its windows.
import type { AppShown, AppWatch, ConnectionView, Me, PhaseView } from '../generated/app';
import type { Role } from '../generated/rules';
import { call, subscribe } from './door';
import { callOff, drawSoon } from './drawing';

type ViewOf<Type> = Extract<AppShown, { type: Type }>['view'];

/** Follows one of the app's own views for the window's whole life. Resolves with the first value. */
export function follow<Type extends AppWatch['type']>(type: Type, take: (view: ViewOf<Type>) => void): Promise<void> {
  return new Promise((arrived) => {
    subscribe({ area: 'app', view: { type } }, (shown) => {
      if (shown) take((shown as { view: ViewOf<Type> }).view);
      arrived();
    });
  });
}

let phase = $state.raw<PhaseView>({ type: 'opening' });
// Derived, so that whoever reads only these is left alone by each heartbeat's new round trip.
const connection = $derived(phase.type === 'connected' ? phase.connection : undefined);
const live = $derived(connection?.status.type === 'live');
const venueKey = $derived(connection?.venue.key ?? '');
const meText = $derived(JSON.stringify(connection?.me ?? null));
const me = $derived<Me | undefined>(JSON.parse(meText) ?? undefined);

export function followConnection(): Promise<void> {
  let latest = phase;
  const drawn = { isBook: false, draw: () => (phase = latest) };
  return follow('connection', (view) => {
    latest = view;
    // A new round trip can wait its turn. Whether the link is live cannot.
    if (!document.hidden && apartFromRoundTrip(view) === apartFromRoundTrip(phase)) return drawSoon(drawn);
    callOff(drawn);
    drawn.draw();
  });
}

function apartFromRoundTrip(view: PhaseView): string {
  return JSON.stringify(view, (key, value: unknown) => (key === 'round_trip_ms' ? undefined : value));
}

export const app = {
  get phase(): PhaseView {
    return phase;
  },
  get connection(): ConnectionView | undefined {
    return connection;
  },
  /** Whether what is shown can be trusted, and commands can be sent. */
  get live(): boolean {
    return live;
  },
  get me(): Me | undefined {
    return me;
  },
  get venueKey(): string {
    return venueKey;
  },
  is(role: Role): boolean {
    return me?.user.access.roles.includes(role) ?? false;
  },
};

/** Opens a route such as `asset/ID` in a window of its own, or raises the one that shows it. */
export const openWindow = (route: string, title: string, fullScreen = false) =>
  call('open_window', { route, title, fullScreen });
export const closeWindow = () => call('close_window');
export const toggleFullScreen = () => call('toggle_full_screen');
export const quit = () => call('quit');
