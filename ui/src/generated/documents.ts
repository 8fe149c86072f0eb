// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { IdentityFault } from './rules';

export type ClientField = "name" | "tax_id" | "code" | "iban" | "email" | "mandate_until";

export type ColumnChoice = { 
/**
 * A [`ListColumn::index`].
 */
index: number, 
/**
 * `None` leaves the column out.
 */
field: ClientField | null, };

/**
 * Which comes first in a date with slashes.
 */
export type DateOrder = "dmy" | "mdy";

/**
 * What a person decided in place of the reader. The default leaves everything to the reader.
 */
export type ListChoices = { 
/**
 * How to read dates with slashes, where no value settles it.
 */
dates: DateOrder | null, 
/**
 * One of [`ClientList::sheets`].
 */
sheet: string | null, 
/**
 * The row of the headers; 0 says that there are none.
 */
header_row: number | null, 
/**
 * Applied in order, on top of the headers that were recognised.
 */
columns: Array<ColumnChoice>, };

export type ListColumn = { 
/**
 * From 0.
 */
index: number, 
/**
 * Its name in a spreadsheet: A, B, …
 */
letter: string, 
/**
 * Empty where it has none.
 */
header: string, 
/**
 * Its first value, to know it by.
 */
sample: string, 
/**
 * `None` for a column that is left out.
 */
field: ClientField | null, };

export type ListProgress = { "step": "opening", rows: number, } | { "step": "checking", rows: number, of: number, };

export type ProblemCause = { "kind": "value", fault: IdentityFault, } | { "kind": "formula_error" } | { "kind": "not_a_date" } | { "kind": "no_such_day" } | { "kind": "ambiguous_date", day_first: string, month_first: string, } | { "kind": "duplicate", first_row: number, };

export type ProblemCode = "missing_value" | "bad_tax_id" | "bad_iban" | "bad_email" | "bad_date" | "ambiguous_date" | "duplicate" | "too_long";

export type RowProblem = { 
/**
 * As a spreadsheet shows it.
 */
row: number, field: ClientField, code: ProblemCode, message: string, 
/**
 * The cell's text, cut short if it is long.
 */
value: string, cause: ProblemCause, };

export type TableFormat = "csv" | "xlsx";

export type Unreadable = { "cause": "cannot_open", detail: string, } | { "cause": "empty" } | { "cause": "unknown_format" } | { "cause": "markup" } | { "cause": "password" } | { "cause": "damaged", detail: string, } | { "cause": "too_large", megabytes: number, } | { "cause": "unpacks_too_large", megabytes: number, } | { "cause": "too_many_rows", sheet: string, cell: string, most: number, } | { "cause": "too_many_columns", sheet: string, cell: string, most: number, } | { "cause": "too_many_cells", most: number, } | { "cause": "too_many_sheets", most: number, };
