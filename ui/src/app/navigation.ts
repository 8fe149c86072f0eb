// The screens that are open to whoever is signed in.
import { app } from '../backend';
import { route } from './route.svelte';
import { SCREENS, type Screen } from './screens';

function isAllowed(screen: Screen): boolean {
  return app.me !== undefined && (screen.roles?.some((role) => app.is(role)) ?? true);
}

export function screensIn(...places: Screen['place'][]): Screen[] {
  return SCREENS.filter((screen) => places.includes(screen.place) && isAllowed(screen));
}

/** In the main window, a route that is not open to this person leads home. */
export function currentScreen(): Screen | undefined {
  const named = SCREENS.find((screen) => screen.id === route.screen && isAllowed(screen));
  return route.pinned ? named : (named ?? screensIn('navigation')[0] ?? screensIn('palette')[0]);
}
