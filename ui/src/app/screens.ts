// Every screen, one line each, in the order of the navigation; and what other areas put into the frame.
import type { Component } from 'svelte';
import type { Role } from '../generated/rules';
import type { MessageKey } from '../i18n';
import Account from '../screens/account/Account.svelte';
import PracticeControls from '../screens/practice/Controls.svelte';

export interface Screen {
  /** The first part of its route. The rest, such as an asset's code, is in `route.param`. */
  id: string;
  title: MessageKey;
  component: Component;
  /** Who may open it; anybody if absent. */
  roles?: Role[];
  /** In the top bar, in the palette only, or only in a window of its own. */
  place: 'navigation' | 'palette' | 'window';
  /** For one outside the navigation, whose screens have Alt and their number. */
  keys?: string;
}

export const SCREENS: Screen[] = [
  // The first that a person may open is their home.
  { id: 'account', title: 'account.title', component: Account, place: 'palette', keys: 'Ctrl+,' },
];

export type SlotName = 'practice' | 'summary' | 'actions' | 'background' | 'settings';

/** Each is drawn only while somebody is connected, and anew for each connection. */
export const SLOTS: Record<SlotName, Component[]> = {
  // Beside the practice badge, in the embedded practice market only.
  practice: [PracticeControls],
  // In the top bar, left of the connection's state.
  summary: [],
  // At the top bar's right end, in every window.
  actions: [],
  // In the main window whatever the screen: alerts, commands, dialogs.
  background: [],
  // Further cards on the account screen.
  settings: [],
};
