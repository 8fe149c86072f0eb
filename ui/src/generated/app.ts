// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Alert } from './desk';
import type { AssetId } from './rules';
import type { ClientCode } from './rules';
import type { ConsoleWatch } from './office';
import type { DealsWatch } from './office';
import type { DeskSettings } from './desk';
import type { DeskWatch } from './desk';
import type { DeviceId } from './protocol';
import type { DocumentId } from './rules';
import type { FirmId } from './rules';
import type { Instant } from './rules';
import type { Keeping } from './client';
import type { Language } from './client';
import type { LinkStatus } from './client';
import type { Money } from './rules';
import type { NotSent } from './client';
import type { OfficeWatch } from './office';
import type { Outcome } from './protocol';
import type { PaperError } from './papers';
import type { Price } from './rules';
import type { Quantity } from './rules';
import type { Query } from './protocol';
import type { RequestError } from './client';
import type { RingId } from './rules';
import type { Secret } from './protocol';
import type { SendFault } from './desk';
import type { Side } from './rules';
import type { StoreError } from './client';
import type { User } from './rules';
import type { VaultError } from './client';

export type AlertWords = { title: string, body: string, };

export type AppShown = { "type": "connection", "view": PhaseView } | { "type": "preferences", "view": { preferences: Preferences, trouble: PreferencesTrouble | null, } };

export type AppWatch = { "type": "connection" } | { "type": "preferences" };

export type ConnectionView = { number: number, venue: Venue, status: LinkStatus, 
/**
 * `null` until the first snapshot.
 */
me: Me | null, keeping: Keeping, unconfirmed: number, automating: boolean, 
/**
 * Where a damaged outbox was moved to.
 */
set_aside: string | null, };

export type Credentials = { address: string, standby: string | null, login: string, 
/**
 * With an invitation, the password being chosen.
 */
password: Secret, 
/**
 * An authenticator's or a recovery code.
 */
code: Secret | null, 
/**
 * An invitation or reset code.
 */
invitation: Secret | null, stay: boolean, };

export type Enrolment = { seed: Secret, 
/**
 * Row by row, true for a dark square.
 */
qr: Array<Array<boolean>>, };

export type Failure = { "type": "request", error: RequestError, } | { "type": "not_sent", error: NotSent, } | { "type": "store", error: StoreError, } | { "type": "vault", error: VaultError, } | { "type": "paper", error: PaperError, } | { "type": "no_such_paper" } | { "type": "not_connected" } | { "type": "stopped" } | { "type": "profile_in_use" } | { "type": "too_many_windows" } | { "type": "not_practice" } | { "type": "nothing_to_skip" } | { "type": "too_many_sessions", most: number, } | { "type": "practice", detail: string, } | { "type": "other", detail: string, };

export type FileSource = { "type": "dialog", title: string, } | { "type": "dropped" };

/**
 * One message to a window.
 */
export type Frame = { page: number, 
/**
 * From 0. After a gap, a patch would be put on the wrong value.
 */
number: number, 
/**
 * The exchange's time less this PC's time of day, which unlike a time is not spoiled by a delay on the way.
 */
clock_offset: number, views: Array<Rendered>, signals: Array<Signal>, 
/**
 * The window is to say when it has taken this one in.
 */
wants_receipt: boolean, };

export type Me = { user: User, 
/**
 * `null` for a coordinator.
 */
firm: FirmId | null, firm_name: string | null, requires_totp: boolean, device: DeviceId | null, };

export type PaperRequest = { "type": "contract", asset: AssetId, trade: number, } | { "type": "confirmation", asset: AssetId, trade: number, side: Side, } | { "type": "report", asset: AssetId, } | { "type": "commitment", asset: AssetId, client: ClientCode, quantity: Quantity | null, } | { "type": "statement", query: Query, };

export type PhaseView = { "type": "opening" } | { "type": "connected", connection: ConnectionView, } | { "type": "disconnected", failure: Failure | null, asked_for: string | null, };

export type Place = "practice" | "exchange";

export type Preferences = { language: Language, theme: Theme, 
/**
 * What a start opens.
 */
last: Place, 
/**
 * Most recently used first.
 */
exchanges: Array<SavedExchange>, desk: DeskSettings, 
/**
 * Layouts, filters and the like, which only the UI understands.
 */
remembered: Record<string, unknown>, };

export type PreferencesTrouble = { "type": "newer" } | { "type": "set_aside", path: string, } | { "type": "unsaved", detail: string, };

export type Rendered = { id: number, 
/**
 * Of the parameters that it answers.
 */
version: number, 
/**
 * How it differs from what was last sent under this id.
 */
patch: unknown, error: string | null, };

/**
 * It holds no secret.
 */
export type SavedExchange = { address: string, standby: string | null, login: string, name: string, practice: boolean, 
/**
 * Whether the keyring is to keep this sign-in.
 */
stay: boolean, };

export type Sending = { "type": "held_back", fault: SendFault, } | { "type": "answered", outcome: Outcome, } | { "type": "unknown" };

export type Sheet = { title: string, headers: Array<string>, rows: Array<Array<SheetCell | null>>, };

export type SheetCell = { "type": "text", text: string, } | { "type": "number", value: Price, decimals: number, } | { "type": "time", at: Instant, ring: RingId | null, };

/**
 * Something that happened, as opposed to something that is.
 */
export type Signal = { "type": "close_asked" } | { "type": "file_dropped" } | { "type": "alert", alert: Alert, words: AlertWords, };

export type Theme = "dark" | "light" | "system";

export type TypedNumber = { "type": "empty" } | { "type": "one", value: Money, } | { "type": "either", values: [Money, Money], } | { "type": "unreadable" };

export type UploadedFile = { document: DocumentId, file_name: string, };

export type Venue = { 
/**
 * Names the market for as long as its asset codes keep their meaning.
 */
key: string, 
/**
 * Nothing here is real. A hosted exchange can be a practice market too.
 */
practice: boolean, 
/**
 * `null` for the embedded practice market.
 */
exchange: SavedExchange | null, 
/**
 * What to show when nothing else is remembered.
 */
first_asset: AssetId | null, };

export type View = { "area": "app", "view": AppWatch } | { "area": "console", "view": ConsoleWatch } | { "area": "deals", "view": DealsWatch } | { "area": "desk", "view": DeskWatch } | { "area": "office", "view": OfficeWatch };

export type Wanted = { 
/**
 * Never used twice in a page's life.
 */
id: number, 
/**
 * Counts the changes of the view's parameters.
 */
version: number, 
/**
 * Read on its own, so that one faulty view does not stop the others.
 */
view: View, };

/**
 * Everything that a window watches. The whole list is sent each time, so messages that overtake each other do no harm.
 */
export type WatchList = { 
/**
 * The highest stands.
 */
edition: number, watches: Array<Wanted>, 
/**
 * The window is minimised, or otherwise out of sight.
 */
hidden: boolean, };
