// What every area needs. An area's own views and commands are in the file of its name.
export { act, ask } from './account';
export { app, openWindow } from './app.svelte';
export { clock } from './clock';
export { onSignal } from './door';
export { chooseDeskSettings, preferences, remembered, rememberedHere, type Remembered } from './preferences.svelte';
export type { Watched } from './watch.svelte';
