// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Kind } from './rules';
import type { RingId } from './rules';

export type CatalogueEntry = { exercise: Exercise, ring_name_ro: string, ring_name_en: string, parts: Array<ExercisePart>, };

export type Exercise = { ring: RingId, kind: Kind, variant: ExerciseVariant, };

/**
 * The user's part in a session. Robots play the others.
 */
export type ExercisePart = "counter" | "initiator" | "buyer" | "seller" | "either_side";

export type ExerciseVariant = "purchase" | "sale" | "fuel_cards" | "vouchers" | "cash_swap" | "ratio_swap";

export type Skipped = "to_deadline" | "outbid" | "answered";
