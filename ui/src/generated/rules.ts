// Generated from the Rust types by `cargo xtask generate`. Do not edit.

export type Access = { roles: Array<Role>, 
/**
 * The rings a broker trades in; `null` for all of the firm's.
 */
rings: Array<RingId> | null, 
/**
 * The clients a broker trades for; `null` for all of the firm's.
 */
clients: Array<ClientCode> | null, limits: Limits, };

/**
 * New values, taken whole or refused whole. `quantity` is the new total.
 */
export type Amendment = { price: Price | null, quantity: Quantity | null, attribute: Attribute | null, valid_until: Instant | null, };

export type Answer = { text: string, at: Instant, };

export type ApprovalFile = { number: number, filing: Filing, filed_on: string, 
/**
 * Its last day, once validated.
 */
valid_until: string, status: ApprovalStatus, };

/**
 * Who needs a valid approval file.
 */
export type ApprovalHolder = "client_to_sell" | "firm" | "nobody";

/**
 * A file as of some day.
 */
export type ApprovalStanding = { "type": "waiting" } | { "type": "rejected" } | { "type": "valid" } | { "type": "ending", days_left: number, } | { "type": "expired" };

export type ApprovalStatus = { "type": "filed" } | { "type": "validated", at: Instant, } | { "type": "rejected", at: Instant, reason: string, };

/**
 * What every firm may know of an asset. It never changes.
 */
export type Asset = { ring: RingId, kind: Kind, 
/**
 * The initiator's side, in a single-competitive session.
 */
side: Side | null, product: string, 
/**
 * Such as `t`, `kg` or `l`.
 */
unit: string, 
/**
 * As announced. The initiator order's own quantity is what trades.
 */
quantity: Quantity | null, contract: Contract, delivery: string, payment: string, quality: string, estimated_price: Price, 
/**
 * The reference price, where the request asked to publish it.
 */
published_reference: Price | null, tick: Price, lot: Quantity, tonnes_per_unit: Quantity, 
/**
 * `None` takes the ring's usual rate.
 */
guarantee: Guarantee | null, commission_per_unit: Price | null, 
/**
 * `None` takes the ring's default.
 */
delta_t_seconds: number | null, reserves: boolean, special: Special | null, terms: DealTerms, };

/**
 * Why an asset cannot be defined, or a session directed, as asked.
 */
export type AssetFault = { "code": "no_such_procedure", ring: RingId, kind: Kind, } | { "code": "missing", field: AssetField, } | { "code": "not_taken", field: AssetField, } | { "code": "bad_number", field: AssetField, } | { "code": "too_long", field: AssetField, most: number, } | { "code": "bad_delta_t", most: number, } | { "code": "bad_steps" } | { "code": "wrong_stages", kind: Kind, } | { "code": "stages_out_of_order" } | { "code": "in_the_past" } | { "code": "before_session", field: AssetField, } | { "code": "same_firm" } | { "code": "fuel_cards_are_bought" } | { "code": "wrong_swap_side", side: Side, } | { "code": "swap_needs_fixed_guarantee" } | { "code": "bad_entry_deadline" } | { "code": "final_step_locked" } | { "code": "not_now", stage: Stage, } | { "code": "suspended" } | { "code": "not_suspended" };

export type AssetField = "product" | "unit" | "quantity" | "delivery" | "payment" | "quality" | "initiator" | "parties" | "estimated_price" | "reference_price" | "tick" | "lot" | "tonnes_per_unit" | "guarantee" | "commission_per_unit" | "delta_t_seconds" | "reserves" | "steps" | "fuel_cards" | "fuels" | "coverage" | "formula" | "face_value" | "swap" | "certificates" | "ratio" | "currency" | "entry_deadline" | "performance_bond" | "promotion" | "other_documents" | "transfer_date" | "payment_date" | "reason";

/**
 * An asset and its session, such as `MD-2026-0412`.
 */
export type AssetId = string;

/**
 * Only its firm and the exchange see it.
 */
export type AssetRequest = { number: number, firm: FirmId, by: UserId, at: Instant, form: RequestForm, 
/**
 * The asset whose remainder it reschedules.
 */
follows: AssetId | null, status: RequestStatus, };

/**
 * Every firm sees it, and not who attached it.
 */
export type Attachment = { number: number, file: Upload, at: Instant, };

/**
 * Whether an order may trade in part.
 */
export type Attribute = "total" | "partial";

export type Auction = { 
/**
 * The price announced.
 */
price: Price, step: Step, 
/**
 * When the third call falls.
 */
ends: Instant, 
/**
 * The last price that had raises.
 */
last_raised: Price, end: AuctionEnd | null, };

export type AuctionEnd = { "type": "adjudicated", order: OrderId, } | { "type": "exhausted" };

/**
 * Who gave a command.
 */
export type Author = { user: UserId, 
/**
 * The coordinator recorded it for a broker in the room.
 */
aloud: boolean, 
/**
 * The terminal's auto-improve sent it.
 */
automatic: boolean, };

/**
 * `deposited = blocked + returning + free`, always.
 */
export type Balance = { currency: Currency, 
/**
 * Confirmed deposits, less expired letters and paid returns, with the transfers.
 */
deposited: Money, blocked: Money, 
/**
 * Asked back and not yet paid.
 */
returning: Money, 
/**
 * Below zero only when a bank letter expired under the orders that it backed.
 */
free: Money, 
/**
 * The part of `free` that backs no order in a reallocating ring yet.
 */
awaiting_reallocation: Money, };

/**
 * What one order ties up.
 */
export type Block = { asset: AssetId, order: OrderId, client: ClientCode, broker: UserId, currency: Currency, guarantee: Money, open_value: Money, };

export type Change = "locked" | "better_only" | "free";

/**
 * Only the order's firm and the exchange see it. An order that owes nothing has none.
 */
export type Charge = { order: OrderId, 
/**
 * What the order traded, but for the trades on which it is excused.
 */
value: Money, range: Commission, invoice: Invoice | null, paid: Money, paid_at: Instant | null, 
/**
 * Out of the guarantee.
 */
taken: Money, refunded: Money, };

export type ChargeState = "estimated" | "invoiced" | "paid" | "waived" | "refundable";

export type Choice = { 
/**
 * Texts and files in it are empty, and prices and quantities are only where to start from.
 */
command: DealCommand, 
/**
 * When it stops being possible, or is late.
 */
until: Instant | null, 
/**
 * Why not now. Only an initiator's options are listed while locked.
 */
locked: DealRefusal | null, 
/**
 * Where it waits on this person.
 */
duty: Duty | null, };

export type Citation = { topic: Topic, ring: RingId, kind: Kind, 
/**
 * In the ring's procedure, or in its annex for fuel cards and swaps. `None` where the text is silent.
 */
article: string | null, 
/**
 * The texts are silent or disagree here, and Ringside had to choose.
 */
ruling: boolean, };

/**
 * Only the two orders' firms and the exchange see it.
 */
export type Claim = { number: number, ground: Ground, against: OrderId, injured: OrderId, trade: number, 
/**
 * Empty where the end of the term for signing opened it.
 */
note: string, at: Instant, status: ClaimStatus, };

export type ClaimStatus = { "type": "open" } | { "type": "withdrawn", at: Instant, } | { "type": "dismissed", at: Instant, reason: string, } | { "type": "upheld", at: Instant, to_exchange: Money, to_injured: Money, };

export type Client = { code: ClientCode, details: ClientDetails, suspended: boolean, limits: Limits, };

/**
 * The code that the exchange allots to a client, or to a firm's own account.
 */
export type ClientCode = string;

export type ClientDetails = { name: string, 
/**
 * No two clients of a firm share one.
 */
tax_id: string, iban: string | null, email: string | null, 
/**
 * The mandate contract's last day; `null` if it has no end.
 */
mandate_until: string | null, };

export type ClientPaper = { number: number, client: ClientCode, content: NewPaper, filed_at: Instant, 
/**
 * It serves no order entered later.
 */
withdrawn_at: Instant | null, };

/**
 * `version` is that of the order as the broker saw it. Given, a later change by a colleague
 * makes the answer `order_changed`.
 */
export type Command = { "type": "enter", entry: Entry, } | { "type": "amend", order: OrderId, version: number | null, to: Amendment, } | { "type": "withdraw", order: OrderId, } | { "type": "raise", order: OrderId, price: Price, } | { "type": "finalize", order: OrderId, version: number | null, };

/**
 * Both ends of what an order owes. They are equal where the grid has one rate, and zero where none is due.
 */
export type Commission = { lowest: Money, highest: Money, 
/**
 * The lowest and highest rate, where the commission is a rate.
 */
rates: [Percent, Percent] | null, };

/**
 * What only the firms named in it, and the exchange, know of an asset.
 */
export type Confidential = { parties: Parties, reference_price: Price | null, };

export type Confirmation = { by: UserId, name: string, at: Instant, };

export type Contract = "spot" | "forward";

export type ContractEnd = { "type": "failed", at: Instant, at_fault: Side, ground: Ground, } | { "type": "replaced", at: Instant, } | { "type": "transfer_missed", at: Instant, } | { "type": "asset_cancelled", at: Instant, };

export type ContractParty = { firm: FirmId, firm_name: string, client: ClientCode, client_name: string, tax_id: string, };

/**
 * What the parties sign, and the document prints. It never changes.
 */
export type ContractTerms = { asset_id: AssetId, asset: Asset, trade: Trade, 
/**
 * On fuel cards, the price that the trade's discount is counted from.
 */
pump_price: Price | null, buyer: ContractParty, seller: ContractParty, };

/**
 * Who made a trade. Only its two firms learn this.
 */
export type Counterparties = { trade: number, buyer: Party, seller: Party, };

/**
 * Where the cards can be used.
 */
export type Coverage = { stations: number, 
/**
 * The places covered; none means the whole country.
 */
areas: Array<string>, };

export type Currency = "RON" | "MDL";

/**
 * `trade` is a contract's number. `side` is the sender's own side of it, since one firm can be on both.
 */
export type DealCommand = { "type": "request_asset", form: RequestForm, } | { "type": "withdraw_request", request: number, } | { "type": "generate", request: number, definition: Definition, fee: Money, } | { "type": "refuse_request", request: number, reason: string, } | { "type": "record_fee", request: number, } | { "type": "ask", asset: AssetId, text: string, } | { "type": "answer", asset: AssetId, question: number, text: string, } | { "type": "attach", asset: AssetId, file: Upload, } | { "type": "file_papers", client: ClientCode, papers: Array<NewPaper>, } | { "type": "withdraw_paper", paper: number, } | { "type": "set_day_off", currency: Currency, date: string, off: boolean, } | { "type": "negotiate_in_ring", asset: AssetId, counter: OrderId, price: Price, quantity: Quantity, } | { "type": "leave_ring", asset: AssetId, } | { "type": "ask_for_more", asset: AssetId, counter: OrderId, quantity: Quantity, } | { "type": "accept_order", asset: AssetId, counter: OrderId, } | { "type": "negotiate_price", asset: AssetId, counter: OrderId, price: Price, } | { "type": "extend", asset: AssetId, } | { "type": "ask_longer", asset: AssetId, until: Instant, reason: string, } | { "type": "decide_longer", asset: AssetId, grant: boolean, } | { "type": "reschedule", asset: AssetId, order: OrderId, date: string | null, ceiling: Price | null, } | { "type": "cancel_remainder", asset: AssetId, order: OrderId, } | { "type": "react", asset: AssetId, proposal: number, reaction: Reaction, } | { "type": "withdraw_proposal", asset: AssetId, proposal: number, } | { "type": "sign", asset: AssetId, trade: number, side: Side, hash: string, } | { "type": "countersign", asset: AssetId, trade: number, hash: string, } | { "type": "attach_copy", asset: AssetId, trade: number, file: Upload, } | { "type": "confirm", asset: AssetId, trade: number, side: Side, fact: Fact, } | { "type": "attest", asset: AssetId, trade: number, side: Side, fact: Fact, note: string, } | { "type": "notify_terms", asset: AssetId, trade: number, side: Side, text: string, } | { "type": "record_swap", asset: AssetId, trade: number, step: SwapStep, } | { "type": "invoice", asset: AssetId, order: OrderId, reference: string, rate: Percent | null, due_on: string | null, } | { "type": "reinvoice", asset: AssetId, order: OrderId, reference: string, rate: Percent | null, due_on: string | null, } | { "type": "confirm_receipt", asset: AssetId, order: OrderId, } | { "type": "record_payment", asset: AssetId, order: OrderId, } | { "type": "collect", asset: AssetId, order: OrderId, } | { "type": "ask_refund", asset: AssetId, trade: number, side: Side, } | { "type": "record_refund", asset: AssetId, order: OrderId, } | { "type": "report", asset: AssetId, trade: number, side: Side, ground: Ground, note: string, reserve: OrderId | null, } | { "type": "promote", asset: AssetId, trade: number, reserve: OrderId | null, } | { "type": "withdraw_claim", asset: AssetId, claim: number, } | { "type": "uphold", asset: AssetId, claim: number, exchange_share: Money | null, } | { "type": "dismiss", asset: AssetId, claim: number, reason: string, };

export type DealFault = { "code": "trading", reason: Reason, } | { "code": "asset", fault: AssetFault, } | { "code": "missing", field: DealField, } | { "code": "invalid", field: DealField, } | { "code": "not_taken", field: DealField, } | { "code": "too_much", most: Money, } | { "code": "too_many", limit: number, } | { "code": "unknown" } | { "code": "already_done" } | { "code": "not_offered" } | { "code": "notice_too_short", earliest: string, } | { "code": "differs_from_request" } | { "code": "term_over", at: Instant, } | { "code": "premature", first: Prerequisite, } | { "code": "not_next_in_rank", order: OrderId, } | { "code": "no_order_left" } | { "code": "pair_rule" } | { "code": "does_not_cover" } | { "code": "initiator_uncovered" } | { "code": "hash_mismatch" } | { "code": "contract_over" } | { "code": "no_ground" } | { "code": "nothing_owed" } | { "code": "nothing_blocked" };

export type DealField = "quantity" | "ceiling" | "attribute" | "date" | "delivery" | "payment" | "transfer_date" | "payment_date" | "counterparty" | "urgency" | "product" | "asset" | "file" | "fee" | "text" | "reason" | "price" | "until" | "reserve" | "rate" | "reference" | "due_date" | "exchange_share";

export type DealRefusal = { fault: DealFault, citation: Citation | null, };

export type DealRow = { "type": "attachment" } & Attachment | { "type": "question" } & Question | { "type": "remainder" } & Remainder | { "type": "proposal" } & Proposal | { "type": "contract" } & ExchangeContract | { "type": "charge" } & Charge | { "type": "claim" } & Claim;

export type DealTerms = { 
/**
 * The guarantees are freed once a performance bond is posted, and do not wait for performance (P 36(2)).
 */
performance_bond: boolean, promotion: Promotion, 
/**
 * What the buyer asks of a seller, beyond the ring's own list.
 */
other_documents: Array<string>, 
/**
 * The last day on which certificates may be transferred.
 */
transfer_on: string | null, payment_on: string | null, 
/**
 * The initiator's client buys under public procurement law (E 40(4)).
 */
contracting_authority: boolean, };

/**
 * All that the coordinator states to create a session.
 */
export type Definition = { asset: Asset, confidential: Confidential, schedule: Schedule, 
/**
 * In a single-competitive outcry.
 */
steps: Steps | null, };

export type DeltaT = { 
/**
 * Its full end, even where a stage will cut it short.
 */
ends: Instant, restarts: number, };

export type Deposit = { number: number, notice: DepositNotice, declared_at: Instant, status: DepositStatus, };

export type DepositForm = "payment_order" | "bank_letter" | "cash" | "securities" | "cheque" | "promissory_note" | "reallocation_request" | "other";

/**
 * Ruling: the ring settles the currency and the forms accepted. Once confirmed, the deposit backs
 * orders in every ring of that currency.
 */
export type DepositNotice = { ring: RingId, form: DepositForm, amount: Money, 
/**
 * The number of the payment order, letter or receipt.
 */
reference: string, 
/**
 * A bank letter's last day. No other form has one.
 */
expires_on: string | null, };

export type DepositStatus = { "type": "declared" } | { "type": "confirmed", at: Instant, } | { "type": "rejected", at: Instant, reason: string, };

/**
 * The coordinator's hand on a session.
 */
export type Direction = { "type": "reschedule", schedule: Schedule, } | { "type": "move_entry_deadline", to: Instant, } | { "type": "set_steps", steps: Steps, } | { "type": "suspend", reason: string, } | { "type": "resume", reason: string, } | { "type": "cancel", reason: string, } | { "type": "skip", leave_seconds: number, };

/**
 * An uploaded document: the SHA-256 of its bytes, in lower-case hexadecimal.
 */
export type DocumentId = string;

export type Duty = { loss: Loss, 
/**
 * The guarantee or commission at stake, in the ring's currency.
 */
amount: Money | null, };

/**
 * A new order. Which values are required depends on the procedure, so a missing one is a refusal.
 */
export type Entry = { client: ClientCode, side: Side, quantity: Quantity | null, price: Price | null, attribute: Attribute | null, valid_until: Instant | null, 
/**
 * For a seller of fruit and vegetables; true when absent.
 */
in_stock: boolean | null, 
/**
 * On a fuel-card counter order.
 */
fuel: FuelOffer | null, };

export type Errand = { "type": "step", command: DealCommand, } | { "type": "decide", order: OrderId, } | { "type": "enter_initiator_order" } | { "type": "enter_direct_order" } | { "type": "pay_commission", order: OrderId, } | { "type": "pay_fee", request: number, } | { "type": "transfer", trade: number, step: SwapStep, } | { "type": "consider_moving" } | { "type": "renew_approval", number: number, } | { "type": "decide_approval", firm: FirmId, number: number, } | { "type": "decide_deposit", firm: FirmId, number: number, } | { "type": "decide_return", firm: FirmId, number: number, };

/**
 * Only its two firms and the exchange see it.
 */
export type ExchangeContract = { terms: ContractTerms, 
/**
 * [`ContractTerms::hash`], as it was drawn up. Every confirmation is of this hash.
 */
hash: string, sign_by: Instant, 
/**
 * The term for signing ended with a signature missing.
 */
overdue: boolean, buyer: PartyProgress, seller: PartyProgress, countersigned: Confirmation | null, copies: Array<SignedCopy>, 
/**
 * What came with the sell order.
 */
papers: Array<NewPaper>, variations: Array<Variation>, swap: SwapSettlement | null, 
/**
 * `null` while it stands.
 */
end: ContractEnd | null, 
/**
 * It failed through the winner, and the initiator may name a reserve until then.
 */
choose_by: Instant | null, };

export type Extension = { 
/**
 * The best order, which alone stays held for the longer term.
 */
order: OrderId, 
/**
 * When the first term ends; `null` once it has.
 */
others_until: Instant | null, };

/**
 * What both parties confirm of the sale contract.
 */
export type Fact = "sale_signed" | "performed" | "bond_posted";

export type Field = "price" | "quantity" | "attribute" | "validity";

export type FiledPaper = { paper: Paper, document: DocumentId, 
/**
 * For display only: it never chooses a path.
 */
file_name: string, 
/**
 * Needed for a registry extract.
 */
issued_on: string | null, };

export type Filing = { ring: RingId, 
/**
 * `null` where the file is the firm's (E 3).
 */
client: ClientCode | null, papers: Array<FiledPaper>, };

export type FirmFault = { "code": "missing", field: FirmField, } | { "code": "invalid", field: FirmField, } | { "code": "identity", field: FirmField, cause: IdentityFault, } | { "code": "too_many", limit: number, } | { "code": "unknown_client", client: ClientCode, } | { "code": "tax_id_taken", client: ClientCode, } | { "code": "duplicate_row" } | { "code": "code_mismatch", client: ClientCode, } | { "code": "client_has_history" } | { "code": "ring_not_granted", ring: RingId, } | { "code": "approval_not_needed", ring: RingId, } | { "code": "already_filed" } | { "code": "papers_missing", papers: Array<Paper>, } | { "code": "extract_too_old", earliest: string, } | { "code": "form_not_accepted", accepted: Array<DepositForm>, } | { "code": "not_enough", available: Money, } | { "code": "unknown_number", number: number, } | { "code": "already_decided" };

export type FirmField = "name" | "tax_id" | "iban" | "email" | "mandate_until" | "login" | "roles" | "limits" | "client" | "issued_on" | "file_name" | "amount" | "reference" | "expires_on" | "bank" | "reason" | "period";

/**
 * A member firm.
 */
export type FirmId = string;

/**
 * What the exchange knows a firm by, and the switches that hold for all its people.
 */
export type FirmProfile = { id: FirmId, name: string, 
/**
 * The client under which the firm trades for itself.
 */
own_account: ClientCode, rings: Array<RingId>, 
/**
 * The exchange's reason, while it has the firm suspended.
 */
suspended: string | null, 
/**
 * The firm's own "stop everything".
 */
halt: Halt | null, 
/**
 * Whether its people must use an authenticator.
 */
requires_totp: boolean, };

export type Fuel = { name: string, quantity: Quantity, };

/**
 * What a counter order offers.
 */
export type FuelOffer = { fuels: Array<string>, coverage: Coverage, };

export type FuelTerms = { fuels: Array<Fuel>, coverage: Coverage, formula: PumpFormula, 
/**
 * `None` for cards.
 */
vouchers: Vouchers | null, };

/**
 * P 37(1), M 26(1), E 38(1), G 32(1), V 20(1). Ruling: the session itself makes every trade within the initiator's
 * last ceiling, so an initiator goes back on that ceiling by not signing.
 */
export type Ground = "contract_not_signed" | "sale_not_signed" | "not_performed" | "bond_not_posted";

/**
 * What an order blocks, where the asset does not take its ring's usual rate.
 */
export type Guarantee = { "type": "rate", percent: Percent, } | { "type": "fixed", amount: Money, };

export type Halt = { by: UserId, at: Instant, };

/**
 * Why a value cannot be taken.
 */
export type IdentityFault = { "fault": "missing" } | { "fault": "too_long", most: number, } | { "fault": "tax_id_form" } | { "fault": "tax_id_length", digits: number, } | { "fault": "tax_id_rounded" } | { "fault": "cui_check_digit" } | { "fault": "idno_check_digit" } | { "fault": "iban_form" } | { "fault": "iban_length", expected: number, found: number, } | { "fault": "iban_check_digits" } | { "fault": "email_form" };

/**
 * A row of a client list. A value that it lacks leaves the stored one as it is.
 */
export type ImportRow = { 
/**
 * The tax id finds the client. A code only guards against a mix-up, and one that the firm does not
 * have is ignored, since only the exchange allots codes.
 */
code: ClientCode | null, details: ClientDetails, };

/**
 * Milliseconds since 1970-01-01 UTC.
 */
export type Instant = number;

export type Invoice = { reference: string, 
/**
 * `null` where the commission is an amount per unit.
 */
rate: Percent | null, amount: Money, at: Instant, received_at: Instant | null, 
/**
 * The last day for paying. Where the ring counts it from receipt, `null` until then.
 */
due_on: string | null, };

/**
 * The procedure by which an asset trades.
 */
export type Kind = "ceiling" | "delta_t" | "outcry" | "double" | "double_outcry" | "direct";

export type Limit = { currency: Currency, 
/**
 * The most that one order may be worth.
 */
order_value: Money | null, 
/**
 * The most that all open orders together may be worth.
 */
open_value: Money | null, };

export type LimitHolder = "broker" | "client";

/**
 * At most one [`Limit`] for each currency. A currency without one is unlimited.
 */
export type Limits = Array<Limit>;

/**
 * What comes of leaving something undone.
 */
export type Loss = "guarantee" | "stays_blocked" | "taken_from_guarantee" | "remainder_cancelled" | "proposal" | "session_may_move" | "session" | "reserves" | "refund" | "trade_cancelled" | "approval" | "others_wait";

/**
 * A sum in a ring's currency.
 */
export type Money = string;

export type Need = { "type": "session_end" } | { "type": "initiators_decision", until: Instant, } | { "type": "winners_contract" } | { "type": "invoice" } | { "type": "payment", amount: Money, due: Instant | null, } | { "type": "signature", trade: number, side: Side, own: boolean, } | { "type": "confirmation", trade: number, side: Side, own: boolean, fact: Fact, } | { "type": "claim", claim: number, };

export type NewPaper = { paper: OrderPaper, 
/**
 * As an asset names it; `null` for all the client's products.
 */
product: string | null, 
/**
 * A supply commitment is signed for one asset, and serves no other. No other paper names one.
 */
asset: AssetId | null, file: Upload, };

export type Order = { id: OrderId, role: OrderRole, side: Side, 
/**
 * Its number among an electronic session's bidders.
 */
alias: number | null, 
/**
 * Drawn at an outcry's opening.
 */
ring_number: number | null, 
/**
 * `None` for a ceiling that was never entered, or that is another firm's secret.
 */
price: Price | null, 
/**
 * The total, what has traded included.
 */
quantity: Quantity, attribute: Attribute, traded: Quantity, traded_value: Money, status: Status, entered_at: Instant, priced: Stamp, updated: Stamp, paddle: Paddle | null, 
/**
 * On fuel cards, the price that its discount is counted from.
 */
pump_price: Price | null, in_stock: boolean, finalized: boolean, 
/**
 * `None` while the firm is behind an alias.
 */
firm: FirmId | null, 
/**
 * `None` on another firm's order.
 */
owner: Owner | null, };

/**
 * An order. The exchange draws it at random, so it says nothing about sealed orders.
 */
export type OrderId = string;

export type OrderPaper = { "type": "data_sheet" } | { "type": "conformity" } | { "type": "delivery_authorisation" } | { "type": "proof_of_production" } | { "type": "analysis_report" } | { "type": "proof_of_origin" } | { "type": "supply_commitment" } | { "type": "other", name: string, };

export type OrderRole = "initiator" | "counter" | "peer";

export type OrderView = { "seen": "own", order: Order, } | { "seen": "quoted", order: PublicOrder, quote: Quote, } | { "seen": "unquoted", order: PublicOrder, };

/**
 * What only an order's own firm, and the exchange, know of it.
 */
export type Owner = { client: ClientCode, 
/**
 * Who answers for the order.
 */
broker: UserId, 
/**
 * Grows with each amendment or raise; trades leave it alone.
 */
version: number, 
/**
 * Blocked now.
 */
guarantee: Money, valid_until: Instant | null, fuel: FuelOffer | null, 
/**
 * Who gave its latest command.
 */
last_by: Author, };

/**
 * Where a counter order stands in an auction.
 */
export type Paddle = "in" | "raised" | "out";

/**
 * An item on an approval file's checklist.
 */
export type Paper = "registry_extract" | "proof_of_incorporation" | "balance_sheet" | "product_list" | "quality_certificates" | "contract_list" | "tax_registration" | "emissions_account";

export type Parties = { "type": "anyone" } | { "type": "initiator", firm: FirmId, } | { "type": "direct", buyer: FirmId, seller: FirmId, };

export type Party = { firm: FirmId, client: ClientCode, };

/**
 * What one party has confirmed, and when.
 */
export type PartyProgress = { signed: Confirmation | null, sale_signed: Instant | null, performed: Instant | null, bond_posted: Instant | null, 
/**
 * Those of the above that the coordinator recorded in its place.
 */
attested: Array<Fact>, 
/**
 * It owes no commission on this trade, which failed through the initiator's client.
 */
excused: boolean, };

/**
 * A rate, per cent.
 */
export type Percent = string;

export type Permissions = { price: Change, quantity: Change, attribute: Change, validity: Change, withdraw: boolean, };

/**
 * The latest justified request for a still longer term.
 */
export type Plea = { until: Instant, reason: string, status: PleaStatus, };

export type PleaStatus = "waiting" | "granted" | "refused";

export type Prerequisite = "ring_round" | "answer" | "decision" | "extension" | "signatures" | "sale_signed" | "invoice" | "due_date" | "claim" | "silence" | "escrow" | "certificates";

/**
 * A price per unit of the asset.
 */
export type Price = string;

export type Progress = { stage: Stage, schedule: Schedule, 
/**
 * While Δt runs.
 */
delta_t: DeltaT | null, 
/**
 * When the free stage ends if nobody changes anything (rulebook §5, §7).
 */
quiet_until: Instant | null, steps: Steps | null, 
/**
 * From the first price announced.
 */
auction: Auction | null, suspension: Suspension | null, 
/**
 * The coordinator's reason, if the session was cancelled.
 */
cancelled: string | null, closed_at: Instant | null, };

/**
 * How a reserve becomes the winner (P 17(2)).
 */
export type Promotion = { "type": "first_in_rank" } | { "type": "chosen", conditions: string, };

/**
 * Only the two firms see it. They know each other by their orders alone.
 */
export type Proposal = { number: number, kind: ProposalKind, initiator: OrderId, counter: OrderId, 
/**
 * Whose proposal it is. The other answers.
 */
from: OrderRole, price: Price, quantity: Quantity, at: Instant, answer_by: Instant, status: ProposalStatus, };

export type ProposalKind = "in_ring" | "more" | "price";

export type ProposalStatus = "open" | "accepted" | "declined" | "countered" | "withdrawn" | "lapsed";

/**
 * Another firm's order, apart from its price.
 */
export type PublicOrder = { id: OrderId, role: OrderRole, side: Side, alias: number | null, ring_number: number | null, 
/**
 * Named from an outcry's opening, and between the two firms of a direct session.
 */
firm: FirmId | null, quantity: Quantity, attribute: Attribute, traded: Quantity, traded_value: Money, status: Status, entered_at: Instant, paddle: Paddle | null, in_stock: boolean, finalized: boolean, };

/**
 * How the fuels' prices at the pump make the one price of an order.
 */
export type PumpFormula = { "type": "weighted_mean" } | { "type": "largest_fuel" } | { "type": "stated", text: string, };

/**
 * An amount of the asset, in its unit.
 */
export type Quantity = string;

/**
 * Until it is answered, only its asker and those who can answer see it.
 */
export type Question = { number: number, 
/**
 * Only for the asker itself and the exchange.
 */
asker: FirmId | null, text: string, at: Instant, answer: Answer | null, };

/**
 * A price that is shown, with what ranks it.
 */
export type Quote = { price: Price, pump_price: Price | null, priced: Stamp, updated: Stamp, };

/**
 * The answer to a proposal.
 */
export type Reaction = { "type": "accept" } | { "type": "decline" } | { "type": "counter", price: Price, };

export type Reallocation = { number: number, currency: Currency, amount: Money, requested_at: Instant, effective_at: Instant, };

export type Reason = { "code": "unknown_order" } | { "code": "order_closed", status: Status, } | { "code": "withdrawal_not_allowed" } | { "code": "wrong_stage", stage: Stage, } | { "code": "unknown_client" } | { "code": "wrong_side", allowed: Side | null, } | { "code": "no_initiator_order" } | { "code": "duplicate_order" } | { "code": "missing_field", field: Field, } | { "code": "bad_value", field: Field, fault: ValueFault, } | { "code": "approval_required", of_firm: boolean, } | { "code": "documents_required", missing: Array<OrderPaper>, } | { "code": "terms_not_met", missing_fuels: Array<string>, short_coverage: boolean, } | { "code": "price_worse_than_reference", reference: Price, } | { "code": "out_of_auction" } | { "code": "stale_price", announced: Price, } | { "code": "no_change" } | { "code": "change_not_allowed", field: Field, stage: Stage, } | { "code": "price_not_improved", present: Price, side: Side, } | { "code": "quantity_not_increased", present: Quantity, } | { "code": "attribute_locked" } | { "code": "guarantee_insufficient", needed: Money, available: Money, shortfall: Money, } | { "code": "unknown_asset" } | { "code": "too_late" } | { "code": "order_changed" } | { "code": "suspended" } | { "code": "role_not_allowed" } | { "code": "firm_suspended" } | { "code": "ring_not_granted" } | { "code": "client_not_assigned" } | { "code": "client_suspended" } | { "code": "mandate_lapsed", until: string, } | { "code": "halted" } | { "code": "order_limit", holder: LimitHolder, limit: Money, value: Money, } | { "code": "open_limit", holder: LimitHolder, limit: Money, value: Money, } | { "code": "not_your_order", broker: UserId, };

export type Refusal = { reason: Reason, citation: Citation | null, };

/**
 * A blocked guarantee, and what is still needed to free it.
 */
export type Release = { firm: FirmId, block: Block, needs: Array<Need>, };

/**
 * Where orders are held, every firm sees it but for the plea.
 */
export type Remainder = { 
/**
 * The initiator's.
 */
order: OrderId, 
/**
 * Whether the session's open orders were held for it.
 */
held: boolean, 
/**
 * While the round in the ring lasts.
 */
ring_until: Instant | null, 
/**
 * When the remainder is cancelled, if nothing is chosen.
 */
until: Instant, extension: Extension | null, plea: Plea | null, end: RemainderEnd | null, };

export type RemainderEnd = { "type": "filled", at: Instant, } | { "type": "rescheduled", at: Instant, } | { "type": "cancelled", at: Instant, } | { "type": "lapsed", at: Instant, } | { "type": "forfeited", at: Instant, };

export type RequestForm = { ring: RingId, 
/**
 * Single-competitive or direct: a double-competitive asset is the exchange's own.
 */
kind: Kind, side: Side, client: ClientCode, 
/**
 * The other firm of a direct negotiation.
 */
counterparty: FirmId | null, product: string, unit: string, quantity: Quantity | null, attribute: Attribute | null, contract: Contract, delivery: string, payment: string, quality: string, 
/**
 * It becomes the asset's reference price.
 */
ceiling: Price | null, publish_ceiling: boolean, 
/**
 * The day wanted for the session.
 */
date: string | null, 
/**
 * Why it cannot wait for the ring's notice.
 */
urgency: string | null, reserves: boolean, terms: DealTerms, special: Special | null, 
/**
 * They are published with the asset.
 */
attachments: Array<Upload>, };

export type RequestStatus = { "type": "waiting" } | { "type": "withdrawn", at: Instant, } | { "type": "refused", at: Instant, reason: string, } | { "type": "generated", at: Instant, asset: AssetId, fee: Money, fee_paid_at: Instant | null, };

/**
 * Which values an entry needs, besides its quantity.
 */
export type Required = { price: boolean, attribute: boolean, 
/**
 * Where it is not required, it is not taken.
 */
validity: boolean, };

export type Return = { number: number, request: ReturnRequest, requested_at: Instant, 
/**
 * The third working day after the request.
 */
due_on: string, status: ReturnStatus, };

export type ReturnRequest = { currency: Currency, amount: Money, bank: string, iban: string, };

export type ReturnStatus = { "type": "requested" } | { "type": "paid", at: Instant, } | { "type": "cancelled", at: Instant, } | { "type": "rejected", at: Instant, reason: string, };

/**
 * A ring that exists. It travels as its id, such as `ro-petroleum`.
 */
export type RingId = string;

export type Role = "broker" | "viewer" | "administrator" | "coordinator";

export type RungOutcome = { "type": "taken", quantity: Quantity, } | { "type": "passed_over", left: Quantity, } | { "type": "not_needed" };

/**
 * Single electronic sessions state all four instants; double electronic ones have no `closing`; outcries
 * state `opening` and `free`; direct ones `free` and `end`. A running session corrects them to what happened.
 */
export type Schedule = { 
/**
 * The last instant at which an outcry takes orders. The exchange sets it: leave it out.
 */
entry_deadline: Instant | null, opening: Instant | null, free: Instant, closing: Instant | null, end: Instant | null, };

/**
 * One row of a [`SessionView`], new or replacing the one before.
 */
export type SessionChange = { "type": "progress", progress: Progress, } | { "type": "order", order: OrderView, } | { "type": "trade", trade: Trade, } | { "type": "counterparties", parties: Counterparties, };

export type SessionView = { id: AssetId, asset: Asset, 
/**
 * Only for the firms named in it.
 */
confidential: Confidential | null, progress: Progress, orders: Array<OrderView>, trades: Array<Trade>, 
/**
 * Only of this firm's trades.
 */
counterparties: Array<Counterparties>, };

export type Side = "buy" | "sell";

export type SignedCopy = { file: Upload, attached: Confirmation, };

/**
 * What fuel cards and swaps state beyond an ordinary asset.
 */
export type Special = { "type": "fuel_cards", terms: FuelTerms, } | { "type": "swap", swap: Swap, };

export type Stage = "scheduled" | "opening" | "free" | "closing" | "closed";

/**
 * When a command was accepted, and its turn among those of that millisecond.
 */
export type Stamp = { at: Instant, turn: number, };

export type Statement = { currency: Currency, from: string, 
/**
 * The period's last day, included.
 */
to: string, opening_deposited: Money, opening_blocked: Money, lines: Array<StatementLine>, closing_deposited: Money, closing_blocked: Money, };

export type StatementEntry = { "type": "deposit", number: number, form: DepositForm, reference: string, } | { "type": "letter_expired", number: number, reference: string, } | { "type": "return", number: number, iban: string, } | { "type": "transfer", kind: TransferKind, asset: AssetId, order: OrderId, } | { "type": "block", asset: AssetId, order: OrderId, client: ClientCode, };

export type StatementLine = { at: Instant, entry: StatementEntry, 
/**
 * What the entry adds to `blocked` if it is a block, else to `deposited`. Negative where it takes away.
 */
amount: Money, 
/**
 * The totals after this line.
 */
deposited: Money, blocked: Money, };

export type Status = "open" | "filled" | "withdrawn" | "expired" | "held" | "reserve";

export type Step = "main" | "reserve" | "final";

/**
 * An auction's three steps: main > reserve > final.
 */
export type Steps = { main: Price, reserve: Price, final: Price, };

export type Suspension = { since: Instant, reason: string, };

export type Swap = { 
/**
 * The certificate that the initiator gives, such as `EUA`.
 */
offered: string, 
/**
 * The one that it takes.
 */
accepted: string, price: SwapPrice, };

/**
 * What the price of a swap stands for.
 */
export type SwapPrice = { "type": "cash", ratio: Quantity, currency: string, counter_side_pays: boolean, } | { "type": "ratio", initiator_wants_low: boolean, };

export type SwapSettlement = { 
/**
 * Whether there is a cash difference, which the buyer pays into escrow first.
 */
needs_escrow: boolean, 
/**
 * The end of the transfer date, unless the asset has none or it was past when the trade was made.
 */
transfer_by: Instant | null, 
/**
 * In the order in which the coordinator recorded them.
 */
steps: Array<[SwapStep, Instant]>, };

export type SwapStep = "escrow_funded" | "buyer_transferred" | "seller_transferred" | "delivered" | "restored";

export type Task = { errand: Errand, asset: AssetId | null, 
/**
 * It may be past. `null` where the texts set no term.
 */
due: Instant | null, loss: Loss, 
/**
 * The guarantee, commission or sum at stake.
 */
amount: Money | null, currency: Currency, };

/**
 * The rule that is cited. The terminal has a plain explanation of each.
 */
export type Topic = "stage" | "sides" | "one_order" | "required_values" | "numbers" | "amendment" | "withdrawal" | "approval" | "guarantee" | "commission" | "reference_price" | "fuel_cards" | "trading" | "pair_rule" | "auction" | "finalize" | "suspension" | "request" | "clarification" | "documents" | "remainder" | "reserves" | "contract" | "release" | "forfeit" | "swap_settlement";

export type Trade = { 
/**
 * From 1, in the order made.
 */
number: number, at: Instant, buy: OrderId, sell: OrderId, quantity: Quantity, price: Price, 
/**
 * On fuel cards.
 */
discount: Percent | null, };

export type TransferKind = "commission" | "forfeit" | "compensation";

/**
 * A document that the exchange holds, under the name that people see.
 */
export type Upload = { document: DocumentId, 
/**
 * For display only: it never chooses a path.
 */
file_name: string, };

export type User = { id: UserId, name: string, access: Access, disabled: boolean, status: UserStatus, };

/**
 * A person's login.
 */
export type UserId = string;

/**
 * How far a person has come in setting up their sign-in.
 */
export type UserStatus = "invited" | "password" | "password_and_totp";

export type ValueFault = { "type": "not_positive" } | { "type": "too_large" } | { "type": "off_tick", tick: Price, } | { "type": "off_lot", lot: Quantity, } | { "type": "not_above_traded", traded: Quantity, } | { "type": "not_in_future" } | { "type": "not_taken" };

export type Variation = { 
/**
 * Who notified it.
 */
side: Side, text: string, at: Instant, };

/**
 * PA 7(6), (7)
 */
export type VoucherDiscount = "off_face_value" | "sets_number";

export type Vouchers = { face_value: Money, discount: VoucherDiscount, };
