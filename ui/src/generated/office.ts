// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Action } from './protocol';
import type { Amendment } from './rules';
import type { ApprovalFile } from './rules';
import type { ApprovalHolder } from './rules';
import type { ApprovalStanding } from './rules';
import type { Asset } from './rules';
import type { AssetFault } from './rules';
import type { AssetId } from './rules';
import type { AssetLabel } from './desk';
import type { AssetRequest } from './rules';
import type { Attachment } from './rules';
import type { Attribute } from './rules';
import type { Balance } from './rules';
import type { Bidder } from './desk';
import type { Block } from './rules';
import type { Charge } from './rules';
import type { ChargeState } from './rules';
import type { Choice } from './rules';
import type { Citation } from './rules';
import type { Claim } from './rules';
import type { Client } from './rules';
import type { ClientCode } from './rules';
import type { ClientDetails } from './rules';
import type { ClientField } from './documents';
import type { ClientPaper } from './rules';
import type { Contract } from './rules';
import type { Currency } from './rules';
import type { DealCommand } from './rules';
import type { DealFault } from './rules';
import type { DealRefusal } from './rules';
import type { Definition } from './rules';
import type { Deposit } from './rules';
import type { DepositForm } from './rules';
import type { Direction } from './rules';
import type { Doubt } from './desk';
import type { ExchangeContract } from './rules';
import type { Fact } from './rules';
import type { FirmFault } from './rules';
import type { FirmId } from './rules';
import type { FirmProfile } from './rules';
import type { Instant } from './rules';
import type { Kind } from './rules';
import type { Language } from './client';
import type { ListChoices } from './documents';
import type { ListColumn } from './documents';
import type { ListProgress } from './documents';
import type { Money } from './rules';
import type { NamedClient } from './desk';
import type { NamedFirm } from './desk';
import type { Need } from './rules';
import type { OrderId } from './rules';
import type { OrderPaper } from './rules';
import type { Paddle } from './rules';
import type { Paper } from './rules';
import type { Permissions } from './rules';
import type { Price } from './rules';
import type { Proposal } from './rules';
import type { Quantity } from './rules';
import type { Question } from './rules';
import type { Reallocation } from './rules';
import type { Refusal } from './rules';
import type { Release } from './rules';
import type { Remainder } from './rules';
import type { Return } from './rules';
import type { RingId } from './rules';
import type { RowProblem } from './documents';
import type { Schedule } from './rules';
import type { Side } from './rules';
import type { Status } from './rules';
import type { Task } from './rules';
import type { Unreadable } from './documents';
import type { Upload } from './rules';
import type { User } from './rules';
import type { VoucherDiscount } from './rules';

export type AloudCall = { "type": "ready", action: Action, } | { "type": "refused", refusal: Refusal, };

export type AloudDraft = { order: OrderId, 
/**
 * The order's version when the coordinator began to type.
 */
version: number | null, texts: { [key in FormField]?: string }, attribute: Attribute | null, };

export type AloudForm = { slots: { [key in FormField]?: FormSlot }, permissions: Permissions, 
/**
 * The rule behind `permissions`.
 */
citation: Citation, 
/**
 * The values that would change.
 */
to: Amendment, 
/**
 * `null` while a value cannot be read.
 */
amend: AloudCall | null, withdraw: AloudCall, 
/**
 * For an initiator order.
 */
finalize: AloudCall | null, };

export type ApprovalLine = { file: ApprovalFile, 
/**
 * The client's name, or the firm's where the file is its own.
 */
holder: string, standing: ApprovalStanding, 
/**
 * A later file for the same ring and holder has been validated.
 */
renewed: boolean, };

/**
 * A choice left `null` is untouched, and is what the form offers.
 */
export type AssetDraft = { ring: RingId | null, kind: Kind | null, nature: Nature, side: Side | null, contract: Contract, 
/**
 * Firms are named here too, by their ids.
 */
texts: { [key in FormField]?: string }, publish_reference: boolean, reserves: boolean, performance_bond: boolean, contracting_authority: boolean, 
/**
 * The guarantee is an amount for each order, not a rate.
 */
fixed_guarantee: boolean, fuels: Array<{ [key in FormField]?: string }>, formula: FormulaChoice, voucher_discount: VoucherDiscount | null, swap_price: SwapChoice, };

export type AssetFirmOption = { id: FirmId, name: string, 
/**
 * Whether it is admitted to this ring.
 */
granted: boolean, };

export type AssetForm = { rings: Array<RingId>, ring: RingId, kind: Kind, 
/**
 * The procedures that this ring has.
 */
kinds: Array<Kind>, 
/**
 * The initiator's, where there is one.
 */
side: Side | null, zone: string, currency: Currency, 
/**
 * What prices are in; `null` where the price is a swap's ratio.
 */
price_currency: string | null, firms: Array<AssetFirmOption>, slots: { [key in FormField]?: FormSlot }, 
/**
 * One for each of the draft's fuels.
 */
fuels: Array<{ [key in FormField]?: FormSlot }>, 
/**
 * Whether the hours offered come from the ring's own text.
 */
hours_stated: boolean, 
/**
 * With an outcry's entry deadline, once the hours are acceptable.
 */
schedule: Schedule | null, 
/**
 * The session would start on a weekend, a public holiday or a day off that the exchange has added.
 */
day_off: boolean, 
/**
 * What an order for the whole quantity blocks.
 */
guarantee: Money | null, 
/**
 * What to send, once nothing is in trouble.
 */
definition: Definition | null, };

export type Bargain = { quantity: Quantity, price: Price, value: Money, };

export type BlockLine = { block: Block, product: string, client_name: string, broker_name: string, };

export type CalendarDay = { date: string, in_month: boolean, weekend: boolean, 
/**
 * The countries, by their currencies, in which a weekday is a public holiday.
 */
holidays: Array<Currency>, 
/**
 * Those for which the exchange has made it a day off.
 */
added: Array<Currency>, sessions: Array<Sitting>, };

export type CalendarMonth = { first: string, today: string, 
/**
 * One for each country.
 */
currencies: Array<Currency>, 
/**
 * Whole weeks, each from its Monday.
 */
weeks: Array<Array<CalendarDay>>, };

export type ChargeCard = { charge: Charge, state: ChargeState, outstanding: Money, refundable: Money, due: Instant | null, };

export type Checklist = { side: Side, 
/**
 * `null` where it makes no difference.
 */
in_stock: boolean | null, 
/**
 * Each needs one of its papers.
 */
lines: Array<Array<OrderPaper>>, };

export type ClaimCard = { claim: Claim, 
/**
 * While it is open, for those who can tell: what would be lost, and the unpaid commission in that.
 */
stake: [Money, Money] | null, };

export type ClientBlock = { client: ClientName, orders: number, guarantee: Money, };

export type ClientCard = { line: ClientLine, 
/**
 * Newest first.
 */
approvals: Array<ApprovalLine>, };

export type ClientFilter = { 
/**
 * Each word must be somewhere in the name, code, tax id or e-mail, whatever its accents and case.
 */
search: string, 
/**
 * Only those that are suspended, or whose mandate has ended or soon will.
 */
troubled: boolean, };

export type ClientLine = { client: Client, own_account: boolean, standing: ClientStanding, 
/**
 * Only in the currencies where there is something.
 */
tied: Array<Tied>, };

export type ClientName = { code: ClientCode, 
/**
 * Empty for a client that has been removed.
 */
name: string, };

export type ClientStanding = { "type": "active" } | { "type": "mandate_ending", days_left: number, } | { "type": "mandate_lapsed" } | { "type": "suspended" };

export type Colleague = { user: User, 
/**
 * The value of their open orders, in the currencies where they have any.
 */
open: Array<[Money, Currency]>, };

/**
 * A view is `null` until the terminal has what it is made from.
 */
export type ConsoleShown = { "type": "asset_form", "view": AssetForm | null } | { "type": "locks", "view": DirectionLocks | null } | { "type": "direction", "view": DirectionForm | null } | { "type": "paddles", "view": Paddles | null } | { "type": "aloud", "view": AloudForm | null };

export type ConsoleWatch = { "type": "asset_form", draft: AssetDraft, language: Language, } | { "type": "locks", asset: AssetId, } | { "type": "direction", asset: AssetId, draft: DirectionDraft, language: Language, } | { "type": "paddles", asset: AssetId, } | { "type": "aloud", asset: AssetId, draft: AloudDraft, language: Language, };

export type ContractCard = { contract: ExchangeContract, value: Money, facts: [Fact, Fact], running: boolean, };

export type CoverLine = { asset: AssetId, product: string, starts: Instant, 
/**
 * As announced, or one lot where the asset announces none.
 */
quantity: Quantity, unit: string, currency: Currency, 
/**
 * The firm already has an order there, so nothing more is needed.
 */
entered: boolean, needed: Money, 
/**
 * What will be free as it starts, once the sessions before it have taken theirs.
 */
available: Money, shortfall: Money | null, };

export type DealLine = { label: AssetLabel, starts: Instant, 
/**
 * The leg that it is on, or the one on which it ended.
 */
milestone: Milestone, 
/**
 * The clients in its contracts.
 */
parties: Array<string>, 
/**
 * Of the contracts that stand.
 */
quantity: Quantity, value: Money, blocked: Money, };

export type DealOrder = { id: OrderId, bidder: Bidder, price: Price | null, remainder: Quantity, traded: Quantity, attribute: Attribute, status: Status, 
/**
 * `null` for another firm's.
 */
guarantee: Money | null, needs: Array<Need>, };

export type DealPage = { label: AssetLabel, asset: Asset, closed: boolean, request: number | null, road: Array<Milestone>, 
/**
 * What waits on this person, soonest first.
 */
tasks: Array<Task>, choices: Array<Choice>, notices: Notices, 
/**
 * Those that the rows below name, or whose guarantee this person can see. Counter orders are in rank.
 */
orders: Array<DealOrder>, remainders: Array<Remainder>, proposals: Array<Proposal>, contracts: Array<ContractCard>, charges: Array<ChargeCard>, claims: Array<ClaimCard>, citations: Array<Citation>, };

/**
 * A view is `null` until the terminal has what it is made from.
 */
export type DealsShown = { "type": "to_do", "view": Array<ToDoLine> | null } | { "type": "to_do_count", "view": ToDoCount | null } | { "type": "deals", "view": Array<DealLine> | null } | { "type": "deal", "view": DealPage | null } | { "type": "releases", "view": Array<ReleaseLine> | null } | { "type": "requests", "view": Array<RequestLine> | null } | { "type": "request_form", "view": RequestCheck | null } | { "type": "generation", "view": GenerationForm | null } | { "type": "step", "view": StepForm | null } | { "type": "client_file", "view": Array<ClientPaper> | null } | { "type": "calendar", "view": CalendarMonth | null };

export type DealsWatch = { "type": "to_do" } | { "type": "to_do_count" } | { "type": "deals" } | { "type": "deal", asset: AssetId, } | { "type": "releases" } | { "type": "requests" } | { "type": "request_form", draft: RequestDraft, language: Language, } | { "type": "generation", request: number, draft: AssetDraft, language: Language, } | { "type": "step", command: DealCommand, texts: { [key in FormField]?: string }, language: Language, } | { "type": "client_file", client: ClientCode, } | { "type": "calendar", 
/**
 * From the present one.
 */
months: number, ring: RingId | null, };

export type DepositLine = { deposit: Deposit, standing: DepositStanding, };

export type DepositStanding = { "type": "declared" } | { "type": "confirmed" } | { "type": "ending", days_left: number, } | { "type": "expired" } | { "type": "rejected" };

export type DirectionDraft = { kind: DirectionKind, texts: { [key in FormField]?: string }, };

export type DirectionForm = { slots: { [key in FormField]?: FormSlot }, 
/**
 * What to send, once the rules accept it.
 */
direction: Direction | null, 
/**
 * The session's hours if it is sent now.
 */
schedule: Schedule | null, };

export type DirectionKind = "reschedule" | "move_entry_deadline" | "set_steps" | "suspend" | "resume" | "cancel";

/**
 * Why a direction cannot be given now, whatever its values.
 */
export type DirectionLocks = { directions: { [key in DirectionKind]?: AssetFault }, final_step: AssetFault | null, };

export type EarlierAsset = { id: AssetId, product: string, kind: Kind, };

export type FieldChange = { field: ClientField, from: string | null, to: string, };

/**
 * In the order in which a form asks for them.
 */
export type FormField = "kind" | "nature" | "initiator" | "buyer" | "seller" | "client" | "attribute" | "product" | "quantity" | "unit" | "reference_price" | "delivery" | "payment" | "quality" | "fuels" | "fuel_name" | "fuel_quantity" | "stations" | "areas" | "formula" | "face_value" | "certificates" | "offered" | "accepted" | "ratio" | "currency" | "transfer_date" | "payment_date" | "other_documents" | "promotion" | "performance_bond" | "contracting_authority" | "estimated_price" | "tick" | "lot" | "tonnes_per_unit" | "guarantee" | "commission_per_unit" | "delta_t" | "steps" | "main_step" | "reserve_step" | "final_step" | "hours" | "day" | "opening" | "free" | "closing" | "end" | "entry_deadline" | "urgency" | "fee" | "reason" | "price" | "text" | "until" | "invoice_number" | "rate" | "due_date" | "exchange_share" | "reserve";

export type FormSlot = { offered: string, trouble: FormTrouble | null, };

export type FormTrouble = { "type": "missing" } | { "type": "not_a_number" } | { "type": "not_whole" } | { "type": "ambiguous", readings: [string, string], } | { "type": "not_a_day" } | { "type": "not_a_time" } | { "type": "rule", fault: AssetFault, } | { "type": "firm", fault: FirmFault, } | { "type": "deal", fault: DealFault, };

export type FormulaChoice = "weighted_mean" | "largest_fuel" | "stated";

export type GenerationForm = { form: AssetForm, 
/**
 * Before VAT.
 */
most_fee: Money | null, refusal: DealRefusal | null, 
/**
 * What to send, once nothing is in trouble.
 */
command: DealCommand | null, };

export type GuaranteeView = { 
/**
 * Those in which the firm has a ring or has had a deposit.
 */
currencies: Array<Currency>, today: string, balance: Balance, returnable: Money, 
/**
 * `null` unless the firm has a ring that asks for reallocation (E 39(2)).
 */
reallocatable: Money | null, 
/**
 * Newest first, as are the returns and reallocations.
 */
deposits: Array<DepositLine>, returns: Array<ReturnLine>, reallocations: Array<ReallocationLine>, 
/**
 * Largest first, as are the clients.
 */
blocks: Array<BlockLine>, by_client: Array<ClientBlock>, };

export type ImportView = { 
/**
 * Differs for each opening, be it of the same file.
 */
number: number, file_name: string, 
/**
 * What a person has decided about this file so far.
 */
choices: ListChoices, 
/**
 * While the file is being read. A preview beside it is of the choices before.
 */
progress: ListProgress | null, unreadable: Unreadable | null, preview: PreviewView | null, };

export type Leg = "request" | "listing" | "session" | "decision" | "signing" | "commission" | "performance" | "guarantee";

export type LegState = "done" | "current" | "ahead" | "failed";

export type LineKind = "new" | "changed" | "unchanged" | "faulty";

export type LineVerdict = { "type": "new" } | { "type": "changed", changes: Array<FieldChange>, } | { "type": "unchanged" } | { "type": "unreadable", problems: Array<RowProblem>, } | { "type": "conflict", fault: FirmFault, };

export type Matter = { "type": "approval", line: ApprovalLine, } | { "type": "deposit", deposit: Deposit, currency: Currency, } | { "type": "return", line: ReturnLine, };

export type MemberLine = { profile: FirmProfile, tax_id: string, administrators: Array<User>, brokers: number, 
/**
 * Without its own account.
 */
clients: number, balances: Array<Balance>, };

export type Members = { today: string, 
/**
 * By name.
 */
firms: Array<MemberLine>, coordinators: Array<User>, 
/**
 * Everybody's login and name, for the audit logs.
 */
names: Array<[string, string]>, };

export type Milestone = { leg: Leg, state: LegState, 
/**
 * When it was done, or for a session when it starts.
 */
at: Instant | null, };

/**
 * What is traded.
 */
export type Nature = "goods" | "fuel_cards" | "vouchers" | "swap";

export type Notices = { attachments: Array<Attachment>, questions: Array<QuestionLine>, questions_until: Instant, answers_until: Instant, 
/**
 * Only those that ask for something.
 */
checklists: Array<Checklist>, };

/**
 * A view is `null` until the terminal has what it is made from.
 */
export type OfficeShown = { "type": "rings", "view": Array<RingFacts> | null } | { "type": "clients", "view": Slice<ClientLine> | null } | { "type": "client", "view": ClientCard | null } | { "type": "client_names", "view": Array<ClientName> | null } | { "type": "import", "view": ImportView | null } | { "type": "approvals", "view": Slice<ApprovalLine> | null } | { "type": "approvals_ending", "view": number | null } | { "type": "staff", "view": Staff | null } | { "type": "guarantee", "view": GuaranteeView | null } | { "type": "cover", "view": Array<CoverLine> | null } | { "type": "members", "view": Members | null } | { "type": "queue", "view": Array<Waiting> | null } | { "type": "queue_length", "view": number | null };

export type OfficeWatch = { "type": "rings" } | { "type": "clients", filter: ClientFilter, span: Span, } | { "type": "client", client: ClientCode, } | { "type": "client_names", clients: Array<ClientCode>, } | { "type": "import", only: LineKind | null, span: Span, } | { "type": "approvals", search: string, span: Span, } | { "type": "approvals_ending" } | { "type": "staff" } | { "type": "guarantee", currency: Currency | null, } | { "type": "cover", assets: Array<AssetId>, } | { "type": "members" } | { "type": "queue" } | { "type": "queue_length" };

/**
 * The paddles of a running auction. Each raise names `price`, so it cannot land on the next one.
 */
export type Paddles = { price: Price, 
/**
 * By ring number, so that none ever moves.
 */
seats: Array<Seat>, };

export type PreviewLine = { 
/**
 * As a spreadsheet shows it.
 */
row: number, 
/**
 * `null` for a row that could not be read.
 */
details: ClientDetails | null, verdict: LineVerdict, };

export type PreviewSummary = { sheets: Array<string>, sheet: string, 
/**
 * Sheets that were not read, though they look like client lists too.
 */
other_lists: Array<string>, header_row: number, columns: Array<ListColumn>, 
/**
 * Needed fields without a column.
 */
missing: Array<ClientField>, 
/**
 * Totals, footers and repeated headers.
 */
skipped: number, 
/**
 * Some date can be read day first or month first.
 */
asks_date_order: boolean, new: number, changed: number, unchanged: number, faulty: number, 
/**
 * Why the list cannot be imported at all.
 */
obstacle: FirmFault | null, };

export type PreviewView = { summary: PreviewSummary, lines: Slice<PreviewLine>, };

export type QuestionLine = { question: Question, 
/**
 * Only for the asker itself and the exchange.
 */
asker: NamedFirm | null, late: boolean, };

export type ReallocationLine = { reallocation: Reallocation, in_effect: boolean, };

export type ReleaseLine = { release: Release, label: AssetLabel, firm: NamedFirm, client: NamedClient, };

export type RequestCheck = { form: AssetForm, client: NamedClient | null, notice: RequestNotice | null, 
/**
 * Of the firm's guarantee, in this ring.
 */
free: Money, 
/**
 * The most that the exchange may charge, before VAT.
 */
most_fee: Money | null, citation: Citation, 
/**
 * What is wrong with the request as a whole.
 */
refusal: DealRefusal | null, 
/**
 * What to send, once nothing is in trouble.
 */
command: DealCommand | null, };

export type RequestDraft = { 
/**
 * The client, the day and the urgency are among its texts.
 */
asset: AssetDraft, attribute: Attribute, attachments: Array<Upload>, };

export type RequestLine = { request: AssetRequest, firm: NamedFirm, client: NamedClient, counterparty: NamedFirm | null, currency: Currency, 
/**
 * What its ceiling is in; `null` where that is a swap's ratio.
 */
price_currency: string | null, generate_by: Instant, 
/**
 * The first day that the ring's notice allows, where an earlier one is asked for.
 */
short_of: string | null, choices: Array<Choice>, };

export type RequestNotice = { 
/**
 * In calendar days.
 */
days: number, earliest: string, };

export type ReturnLine = { request: Return, 
/**
 * Still unpaid after its three working days.
 */
overdue: boolean, };

export type RingFacts = { id: RingId, currency: Currency, approval: ApprovalHolder, 
/**
 * Each line needs one of its papers.
 */
checklist: Array<Array<Paper>>, forms: Array<DepositForm>, 
/**
 * To my firm.
 */
granted: boolean, };

export type Seat = { order: OrderId, ring_number: number, firm: string, paddle: Paddle, raise: AloudCall, };

export type Sitting = { label: AssetLabel, starts: Instant, cancelled: boolean, };

export type Slice<Row> = { rows: Array<Row>, 
/**
 * The place of the first row in the whole list.
 */
offset: number, total: number, };

/**
 * The rows of a long list that are on the screen.
 */
export type Span = { offset: number, count: number, };

export type Staff = { profile: FirmProfile, 
/**
 * By name, the disabled last.
 */
people: Array<Colleague>, };

export type StepForm = { slots: { [key in FormField]?: FormSlot }, 
/**
 * What is wrong with the step as a whole.
 */
refusal: DealRefusal | null, 
/**
 * The trade that it makes or proposes.
 */
trade: Bargain | null, 
/**
 * Of that trade. Any of them asks for a second confirmation.
 */
doubts: Array<Doubt>, 
/**
 * What it invoices.
 */
amount: Money | null, 
/**
 * What to send, once nothing is in trouble.
 */
command: DealCommand | null, };

/**
 * What a swap's price stands for, which also settles the initiator's side.
 */
export type SwapChoice = "counter_side_pays" | "initiator_pays" | "low_ratio" | "high_ratio";

/**
 * What a client's orders tie up in one currency.
 */
export type Tied = { currency: Currency, guarantee: Money, open_value: Money, };

export type ToDoCount = { count: number, pressing: boolean, };

export type ToDoLine = { task: Task, 
/**
 * The product or the firm that it is about.
 */
subject: string, 
/**
 * The request that it is about.
 */
request: number | null, pressing: boolean, };

export type Waiting = { firm: FirmId, firm_name: string, number: number, 
/**
 * For an approval file, the start of the day of filing.
 */
since: Instant, matter: Matter, };
