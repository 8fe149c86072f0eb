// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Access } from './rules';
import type { Asset } from './rules';
import type { AssetFault } from './rules';
import type { AssetId } from './rules';
import type { ClientCode } from './rules';
import type { ClientDetails } from './rules';
import type { Command } from './rules';
import type { Currency } from './rules';
import type { DealCommand } from './rules';
import type { DealRefusal } from './rules';
import type { DealRow } from './rules';
import type { Definition } from './rules';
import type { DepositNotice } from './rules';
import type { Direction } from './rules';
import type { Filing } from './rules';
import type { FirmFault } from './rules';
import type { FirmId } from './rules';
import type { FirmProfile } from './rules';
import type { ImportRow } from './rules';
import type { Instant } from './rules';
import type { Limits } from './rules';
import type { Money } from './rules';
import type { OrderId } from './rules';
import type { Price } from './rules';
import type { Quantity } from './rules';
import type { Refusal } from './rules';
import type { ReturnRequest } from './rules';
import type { RingId } from './rules';
import type { SessionChange } from './rules';
import type { SessionView } from './rules';
import type { Statement } from './rules';
import type { UserId } from './rules';

export type About = { name: string, 
/**
 * Whether this is a practice market, where nothing is real.
 */
practice: boolean, 
/**
 * The protocol versions that the exchange speaks.
 */
versions: Array<number>, 
/**
 * The exchange's time.
 */
at: Instant, };

/**
 * What the command made, where it made something.
 */
export type Accepted = { order?: OrderId, asset?: AssetId, firm?: FirmId, client?: ClientCode, 
/**
 * Of a request for an asset, an approval file, deposit, return, reallocation or read-only token.
 */
number?: number, imported?: ImportCounts, 
/**
 * The clients that an import changed, then those that it added: at most 200 in all.
 */
imported_clients?: Array<ClientCode>, 
/**
 * Only in the first answer, since the exchange keeps no code in clear. If it is lost, reset the sign-in.
 */
invitation?: Invitation, 
/**
 * Only in the first answer too. If it is lost, revoke it and make another.
 */
read_token?: Secret, };

/**
 * A firm's actions name no firm: they always concern the sender's own.
 */
export type Action = { "type": "deal", command: DealCommand, } | { "type": "trade", asset: AssetId, command: Command, 
/**
 * Sent by the terminal's automation, not by a person's hand.
 */
automatic: boolean, } | { "type": "take_over", asset: AssetId, order: OrderId, } | { "type": "halt" } | { "type": "lift_halt" } | { "type": "add_client", details: ClientDetails, } | { "type": "edit_client", client: ClientCode, details: ClientDetails, } | { "type": "set_client_suspended", client: ClientCode, suspended: boolean, } | { "type": "set_client_limits", client: ClientCode, limits: Limits, } | { "type": "remove_client", client: ClientCode, } | { "type": "import_clients", rows: Array<ImportRow>, } | { "type": "file_approval", filing: Filing, } | { "type": "invite", login: string, name: string, access: Access, } | { "type": "edit_user", user: UserId, name: string, access: Access, } | { "type": "require_totp", required: boolean, } | { "type": "declare_deposit", notice: DepositNotice, } | { "type": "request_return", request: ReturnRequest, } | { "type": "cancel_return", number: number, } | { "type": "request_reallocation", currency: Currency, amount: Money, } | { "type": "make_read_token", name: string, } | { "type": "revoke_read_token", number: number, } | { "type": "set_user_disabled", user: UserId, disabled: boolean, } | { "type": "reset_sign_in", user: UserId, } | { "type": "sign_out_device", user: UserId, device: DeviceId, } | { "type": "define_asset", definition: Definition, } | { "type": "direct", asset: AssetId, direction: Direction, } | { "type": "record_aloud", asset: AssetId, firm: FirmId, 
/**
 * Who called. Needed for an entry; otherwise the order's own broker.
 */
broker: UserId | null, command: Command, } | { "type": "admit_firm", name: string, tax_id: string, rings: Array<RingId>, } | { "type": "correct_firm", firm: FirmId, name: string, tax_id: string, } | { "type": "grant_rings", firm: FirmId, rings: Array<RingId>, } | { "type": "suspend_firm", firm: FirmId, reason: string, } | { "type": "reinstate_firm", firm: FirmId, } | { "type": "invite_administrator", firm: FirmId, login: string, name: string, } | { "type": "invite_coordinator", login: string, name: string, } | { "type": "decide_approval", firm: FirmId, number: number, decision: Decision, } | { "type": "decide_deposit", firm: FirmId, number: number, decision: Decision, } | { "type": "decide_return", firm: FirmId, number: number, decision: Decision, };

export type AuditLine = { 
/**
 * Counts the lines of this log alone, from 1.
 */
number: number, at: Instant, by: UserId, deed: Deed, };

export type Bye = { "type": "signed_out" } | { "type": "roles_changed" } | { "type": "too_slow" } | { "type": "silent" } | { "type": "replaced" } | { "type": "malformed", detail: string, } | { "type": "stopping" } | { "type": "store_failed" };

export type ChangePassword = { password: Secret, new_password: Secret, };

/**
 * Chosen by the sender. The exchange keeps the answer to each for ever.
 */
export type CommandId = string;

export type Decision = { "type": "accept" } | { "type": "reject", reason: string, };

export type Deed = { "type": "command", action: Action | null, outcome: Outcome, } | { "type": "signed_in", device: string, } | { "type": "signed_out" } | { "type": "redeemed", device: string, } | { "type": "password_changed" } | { "type": "totp_enrolled" } | { "type": "totp_removed" } | { "type": "uploaded" };

export type Device = { id: DeviceId, name: string, signed_in_at: Instant, 
/**
 * When it last renewed its tokens.
 */
seen_at: Instant, connected: boolean, };

export type DeviceId = string;

export type ImportCounts = { new: number, changed: number, unchanged: number, };

/**
 * A one-time code with which a person sets their password.
 */
export type Invitation = { login: UserId, code: Secret, expires_at: Instant, };

/**
 * Who is behind an order, as far as I may know. Once a session has closed, the firms that took part in it
 * learn the firm and client of every order that traded, and the firm of every reserve.
 */
export type OrderNames = { order: OrderId, firm: string, client: string | null, };

export type Outcome = { "type": "accepted" } & Accepted | { "type": "refused", refusal: Refusal, } | { "type": "declined", problem: Problem, };

/**
 * A time during which the session's clocks stood still.
 */
export type Pause = { from: Instant, until: Instant, 
/**
 * The coordinator's reason. `null` where the exchange was down.
 */
suspended: string | null, 
/**
 * `null` after an outage, and where the session was cancelled instead.
 */
resumed: string | null, };

/**
 * The body of a failed HTTP request, of a declined command and of a failed query.
 */
export type Problem = { "code": "bad_credentials" } | { "code": "totp_required" } | { "code": "bad_code" } | { "code": "throttled", retry_in_seconds: number, } | { "code": "unauthenticated" } | { "code": "signed_out" } | { "code": "totp_enrolment_required" } | { "code": "weak_password", min: number, max: number, } | { "code": "forbidden" } | { "code": "unknown_route" } | { "code": "other_version", versions: Array<number>, } | { "code": "unknown_asset" } | { "code": "unknown_firm" } | { "code": "unknown_user" } | { "code": "unknown_device" } | { "code": "unknown_document" } | { "code": "login_taken" } | { "code": "firm_exists" } | { "code": "last_administrator" } | { "code": "not_an_outcry" } | { "code": "asset", fault: AssetFault, } | { "code": "firm", fault: FirmFault, } | { "code": "deal", refusal: DealRefusal, } | { "code": "import_row", index: number, fault: FirmFault, } | { "code": "malformed", detail: string, } | { "code": "too_large", limit: number, } | { "code": "busy" } | { "code": "unavailable" };

/**
 * Where a query has a `firm`, a firm's people leave it `null` and a coordinator names one.
 */
export type Query = { "type": "history", asset: AssetId, } | { "type": "recent", asset: AssetId, } | { "type": "session", asset: AssetId, } | { "type": "deal", asset: AssetId, } | { "type": "sessions", 
/**
 * The last asset of the page before.
 */
before: AssetId | null, 
/**
 * Only those in which this client has had an order.
 */
client: ClientCode | null, 
/**
 * Only those of this product, whatever its case and accents.
 */
product: string | null, } | { "type": "audit", firm: FirmId | null, 
/**
 * The number of the last line of the page before.
 */
before: number | null, } | { "type": "statement", firm: FirmId | null, currency: Currency, from: string, to: string, } | { "type": "report", asset: AssetId, } | { "type": "devices", user: UserId, } | { "type": "firms" } | { "type": "read_tokens" };

/**
 * A token that has not been revoked. It is the firm's, and outlives the administrator who made it.
 */
export type ReadToken = { number: number, name: string, made_by: UserId, made_at: Instant, };

export type Reply = { "type": "history", start: SessionView, listed_at: Instant, steps: Array<Step>, } | { "type": "recent", start: SessionView, since: Instant, steps: Array<Step>, } | { "type": "session", session: SessionView, } | { "type": "deal", rows: Array<DealRow>, } | { "type": "sessions", sessions: Array<SessionSummary>, more: boolean, } | { "type": "audit", lines: Array<AuditLine>, more: boolean, } | { "type": "statement", statement: Statement, } | { "type": "report", record: SessionRecord, } | { "type": "devices", devices: Array<Device>, } | { "type": "firms", firms: Array<FirmProfile>, } | { "type": "read_tokens", tokens: Array<ReadToken>, } | { "type": "failed", problem: Problem, };

/**
 * A password, token or one-time code. It prints as dots.
 */
export type Secret = string;

export type SessionRecord = { 
/**
 * The session as it was listed.
 */
start: SessionView, steps: Array<Step>, pauses: Array<Pause>, names: Array<OrderNames>, };

export type SessionSummary = { id: AssetId, asset: Asset, closed_at: Instant | null, 
/**
 * In the trades that I may see.
 */
traded: Quantity, mean_price: Price | null, };

/**
 * What one update said of a session.
 */
export type Step = { at: Instant, changes: Array<SessionChange>, };
