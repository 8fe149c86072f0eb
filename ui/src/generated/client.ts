// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Bye } from './protocol';
import type { Problem } from './protocol';
import type { Refusal } from './rules';

/**
 * Whether the person will still be signed in after a restart.
 */
export type Keeping = { "type": "nothing" } | { "type": "storing" } | { "type": "kept" } | { "type": "failed", error: VaultError, };

export type Language = "ro" | "en";

export type LinkStatus = { "type": "connecting", cause: StaleCause | null, } | { "type": "live", round_trip_ms: number, } | { "type": "stale", cause: StaleCause, } | { "type": "must_enrol" } | { "type": "signed_out", cause: SignOutCause, };

/**
 * The command did not leave this PC, and never will.
 */
export type NotSent = { "type": "refused", refusal: Refusal, } | { "type": "not_live" } | { "type": "already_sent" } | { "type": "store", detail: string, } | { "type": "backlog" } | { "type": "too_large" } | { "type": "malformed", detail: string, };

export type RequestError = { "type": "bad_address" } | { "type": "plain_text" } | { "type": "unknown_name", detail: string, } | { "type": "proxy", detail: string, } | { "type": "unreachable", detail: string, } | { "type": "certificate", detail: string, } | { "type": "timed_out" } | { "type": "not_an_exchange", status: number, } | { "type": "other_version", versions: Array<number>, } | { "type": "stream_blocked", status: number, } | { "type": "offline" } | { "type": "declined", problem: Problem, };

export type SignOutCause = "revoked" | "closed";

export type StaleCause = { "type": "silent" } | { "type": "gap" } | { "type": "slept" } | { "type": "dropped" } | { "type": "garbled" } | { "type": "dismissed", reason: Bye, } | { "type": "unreachable", error: RequestError, };

export type StoreError = { "type": "newer", path: string, version: number, } | { "type": "unusable", path: string, detail: string, };

export type VaultError = { "type": "absent" } | { "type": "locked" } | { "type": "failed", detail: string, };
