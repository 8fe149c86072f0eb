// Every screen, one line each, in the order of the navigation; and what other areas put into the frame.
import type { Component } from 'svelte';
import type { Role } from '../generated/rules';
import type { MessageKey } from '../i18n';
import { lazy } from '../kit';
import AssetWindow from '../screens/market/AssetWindow.svelte';
import Market from '../screens/market/Market.svelte';
import Alerts from '../screens/alerts/Alerts.svelte';
import FreeGuarantee from '../screens/blotter/FreeGuarantee.svelte';
import ToDoCount from '../screens/deals/contracts/ToDoCount.svelte';
import NavCount from '../screens/office/NavCount.svelte';
import StopBanner from '../screens/stop/StopBanner.svelte';
import StopButton from '../screens/stop/StopButton.svelte';
import Tour from '../screens/tour/Tour.svelte';

// The market and the frame are read at the start, and the rest when first opened.
const Account = lazy(() => import('../screens/account/Account.svelte'));
const Blotter = lazy(() => import('../screens/blotter/Blotter.svelte'));
const Board = lazy(() => import('../screens/board/Board.svelte'));
const Clients = lazy(() => import('../screens/clients/Clients.svelte'));
const Console = lazy(() => import('../screens/console/Console.svelte'));
const Contracts = lazy(() => import('../screens/deals/contracts/Contracts.svelte'));
const Requests = lazy(() => import('../screens/deals/requests/Requests.svelte'));
const Firm = lazy(() => import('../screens/firm/Firm.svelte'));
const Guarantee = lazy(() => import('../screens/guarantee/Guarantee.svelte'));
const Members = lazy(() => import('../screens/members/Members.svelte'));
const PracticeControls = lazy(() => import('../screens/practice/Controls.svelte'));
const AlertSettings = lazy(() => import('../screens/settings/AlertSettings.svelte'));
const Support = lazy(() => import('../screens/settings/Support.svelte'));
const TicketSettings = lazy(() => import('../screens/settings/TicketSettings.svelte'));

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
  /** Drawn without the top bar and the footer, as on a projector. */
  bare?: boolean;
  /** Drawn after its name in the top bar, such as a count of what waits there. */
  badge?: Component;
}

const FIRM: Role[] = ['broker', 'viewer', 'administrator'];

export const SCREENS: Screen[] = [
  // The first that a person may open is their home.
  {
    id: 'market',
    title: 'market.title',
    component: Market,
    roles: ['broker', 'viewer', 'administrator'],
    place: 'navigation',
  },
  { id: 'console', title: 'console.title', component: Console, place: 'navigation', roles: ['coordinator'] },
  { id: 'board', title: 'board.title', component: Board, place: 'window', bare: true },
  { id: 'asset', title: 'market.title', component: AssetWindow, place: 'window' },
  {
    id: 'orders',
    title: 'blotter.title',
    component: Blotter,
    place: 'navigation',
    roles: FIRM,
  },
  { id: 'contracts', title: 'deals.title', component: Contracts, place: 'navigation', badge: ToDoCount },
  { id: 'requests', title: 'requests.title', component: Requests, place: 'navigation' },
  { id: 'clients', title: 'clients.title', component: Clients, place: 'navigation', roles: FIRM, badge: NavCount },
  { id: 'guarantee', title: 'guarantee.title', component: Guarantee, place: 'navigation', roles: FIRM },
  { id: 'firm', title: 'firm.title', component: Firm, place: 'navigation', roles: FIRM },
  {
    id: 'members',
    title: 'members.title',
    component: Members,
    place: 'navigation',
    roles: ['coordinator'],
    badge: NavCount,
  },
  { id: 'account', title: 'account.title', component: Account, place: 'palette', keys: 'Ctrl+,' },
];

export type SlotName = 'practice' | 'summary' | 'actions' | 'banners' | 'background' | 'settings';

/** Each is drawn only while somebody is connected, and anew for each connection. */
export const SLOTS: Record<SlotName, Component[]> = {
  // Beside the practice badge, in the embedded practice market only.
  practice: [PracticeControls],
  // In the top bar, left of the connection's state.
  summary: [FreeGuarantee],
  // At the top bar's right end, in every window.
  actions: [StopButton],
  // Under the top bar, in every window.
  banners: [StopBanner, Tour],
  // In the main window whatever the screen: alerts, commands, dialogs.
  background: [Alerts],
  // Further cards on the account screen.
  settings: [TicketSettings, AlertSettings, Support],
};
