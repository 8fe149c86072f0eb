// Generated from the Rust types by `cargo xtask generate`. Do not edit.
import type { Asset } from './rules';
import type { AssetId } from './rules';
import type { Attribute } from './rules';
import type { Citation } from './rules';
import type { ClientCode } from './rules';
import type { Command } from './rules';
import type { CommandId } from './protocol';
import type { Commission } from './rules';
import type { Currency } from './rules';
import type { FirmId } from './rules';
import type { FuelOffer } from './rules';
import type { Guarantee } from './rules';
import type { Instant } from './rules';
import type { Kind } from './rules';
import type { Language } from './client';
import type { Money } from './rules';
import type { NotSent } from './client';
import type { OrderId } from './rules';
import type { OrderRole } from './rules';
import type { Outcome } from './protocol';
import type { Paddle } from './rules';
import type { Percent } from './rules';
import type { Permissions } from './rules';
import type { Price } from './rules';
import type { Progress } from './rules';
import type { Quantity } from './rules';
import type { Reason } from './rules';
import type { Refusal } from './rules';
import type { Required } from './rules';
import type { RingId } from './rules';
import type { RungOutcome } from './rules';
import type { Side } from './rules';
import type { Stage } from './rules';
import type { Status } from './rules';
import type { UserId } from './rules';

export type ActivityLine = { id: CommandId, at: Instant, asset: AssetId, 
/**
 * `null` for an asset that is no longer listed.
 */
label: AssetLabel | null, client: NamedClient | null, command: Command, automatic: boolean, 
/**
 * `null` while unconfirmed.
 */
outcome: Outcome | null, };

export type Alert = { what: Happening, asset: AssetLabel | null, switch: AlertSwitch, };

export type AlertKind = "outbid" | "delta_t_ending" | "stage_changed" | "traded" | "no_ceiling" | "validity_ending" | "connection_lost" | "automation_halted" | "asset_listed" | "deal_news";

export type AlertSwitch = { sound: boolean, notification: boolean, };

export type ArmFault = { "type": "not_for_this_order" } | { "type": "bad_limit", tick: Price, } | { "type": "bad_step", tick: Price, } | { "type": "stale" } | { "type": "stopped" } | { "type": "needs_confirmation", doubts: Array<Doubt>, };

/**
 * What is needed to name an asset and to write its figures.
 */
export type AssetLabel = { id: AssetId, product: string, ring: RingId, ring_name: RingName, kind: Kind, 
/**
 * The IANA zone in which its times are shown.
 */
zone: string, unit: string, 
/**
 * Of guarantees and commission.
 */
currency: Currency, 
/**
 * Of prices and values; `null` where the price is a swap's ratio.
 */
price_currency: string | null, price_decimals: number, 
/**
 * Whether its prices leave out excise and VAT.
 */
net_prices: boolean, };

export type AutoPanel = { state: AutoState | null, limit: NumberBox, 
/**
 * `null` for a paddle, which follows the price announced.
 */
step: NumberBox | null, 
/**
 * What "start" would set going.
 */
plan: AutoPlan | null, fault: ArmFault | null, doubts: Array<Doubt>, };

export type AutoPlan = { 
/**
 * The last price that it may bid: the lowest for a seller, the highest for a buyer.
 */
limit: Price, step: Price, };

export type AutoState = { "type": "watching" } | { "type": "at_limit" } | { "type": "behind_our_own" } | { "type": "halted", refusal: Refusal | null, };

/**
 * Who is behind an order, as far as this firm may know.
 */
export type Bidder = { ours: boolean, role: OrderRole, alias: number | null, ring_number: number | null, firm: NamedFirm | null, client: NamedClient | null, };

/**
 * An order that can still lead to a trade.
 */
export type Binding = { line: OrderLine, why: BindingCause, };

export type BindingCause = { "type": "withdrawable" } | { "type": "not_withdrawable", citation: Citation, } | { "type": "colleague" } | { "type": "after_session" };

export type BlotterFilter = { search: string, client: ClientCode | null, asset: AssetId | null, 
/**
 * Of the log, only the commands that have no answer yet.
 */
unconfirmed: boolean, 
/**
 * How many lines are wanted, where fewer than all will do.
 */
most: number | null, };

export type Book = { "type": "single" } & SingleBook | { "type": "double" } & DoubleBook | { "type": "direct", buy: OrderRow | null, sell: OrderRow | null, private: boolean, };

export type CeilingLine = { price: Price, 
/**
 * How many offers lie within it.
 */
covers: number, 
/**
 * It is in the ticket, and not sent.
 */
proposed: boolean, };

export type ChartPoint = { at: Instant, 
/**
 * The best counter order; in a two-sided book, the best sell order.
 */
best: Price | null, 
/**
 * The best buy order of a two-sided book.
 */
best_bid: Price | null, ours: Price | null, ceiling: Price | null, 
/**
 * The price of a trade made at this instant.
 */
trade: Price | null, };

export type ClientChoice = { client: NamedClient, 
/**
 * Why an order for this client would be stopped here, whatever its terms.
 */
obstacle: Reason | null, };

export type Countdown = { kind: CountdownKind, ends: Instant, 
/**
 * When it was full, where it has a fixed length.
 */
from: Instant | null, 
/**
 * In an outcry: when "once" and "twice" are called.
 */
calls: [Instant, Instant] | null, 
/**
 * While suspended, the instant at which it stands still.
 */
frozen_at: Instant | null, };

export type CountdownKind = "entry_deadline" | "start" | "stage_end" | "delta_t" | "delta_t_cut_short" | "quiet" | "auction" | "decision";

/**
 * The best two orders meet in price and have not traded.
 */
export type Crossing = { buy: OrderRow, sell: OrderRow, cause: CrossingCause, };

export type CrossingCause = "buy_is_total" | "sell_is_total" | "not_matched" | "not_yet";

export type DealNews = "request_received" | "request_generated" | "request_refused" | "question" | "answer" | "proposal" | "claim";

export type DeskSettings = { 
/**
 * The broker's price step in each ring. Without one, a round figure near 0.05% of the estimated price.
 */
steps: { [key in RingId]: Price }, 
/**
 * A price this far from the estimate, or from the best offer, is asked about again.
 */
far: Percent, 
/**
 * So is an order worth more than this.
 */
large_value: { [key in Currency]?: Money }, 
/**
 * A kind that is not listed sounds and notifies.
 */
alerts: { [key in AlertKind]?: AlertSwitch }, 
/**
 * "Stop everything" holds until it is lifted, across a restart too.
 */
stopped: boolean, };

/**
 * A view is `null` until the terminal has what it is made from.
 */
export type DeskShown = { "type": "summary", "view": DeskSummary | null } | { "type": "sessions", "view": Array<SessionRow> | null } | { "type": "label", "view": AssetLabel | null } | { "type": "session", "view": SessionScreen | null } | { "type": "board", "view": SessionScreen | null } | { "type": "history", "view": HistoryView | null } | { "type": "ticket", "view": TicketView | null } | { "type": "client_choices", "view": Array<ClientChoice> | null } | { "type": "orders", "view": Lines<OrderLine> | null } | { "type": "trades", "view": Lines<TradeLine> | null } | { "type": "activity", "view": Lines<ActivityLine> | null } | { "type": "order_clients", "view": Array<NamedClient> | null } | { "type": "bindings", "view": Array<Binding> | null } | { "type": "rings", "view": Array<OwnRing> | null };

export type DeskSummary = { 
/**
 * Counting commands in flight.
 */
free: Array<FreeGuarantee>, stopped: boolean, 
/**
 * The firm-wide stop.
 */
halted: boolean, automated: number, unconfirmed: number, };

export type DeskWatch = { "type": "summary" } | { "type": "sessions", search: string, } | { "type": "label", asset: AssetId, } | { "type": "session", asset: AssetId, focus: Focus, replay: number | null, sight?: Sight, } | { "type": "board", asset: AssetId, } | { "type": "history", asset: AssetId, only?: HistoryPart, } | { "type": "ticket", asset: AssetId, draft: Draft, language: Language, } | { "type": "client_choices", search: string, asset: AssetId | null, side: Side | null, } | { "type": "orders", filter: BlotterFilter, } | { "type": "trades", filter: BlotterFilter, } | { "type": "activity", filter: BlotterFilter, } | { "type": "order_clients" } | { "type": "bindings" } | { "type": "rings" };

export type Difference<T> = { amount: T, percent: Percent, };

/**
 * A command exactly as a button showed it.
 */
export type Dispatch = { 
/**
 * The same id twice sends once.
 */
id: CommandId, asset: AssetId, command: Command, 
/**
 * The broker has seen its doubts, and confirmed.
 */
confirmed: boolean, };

export type DoubleBook = { bids: Array<Level>, asks: Array<Level>, 
/**
 * How many more levels each side has, out of sight.
 */
further_bids: number, further_asks: number, 
/**
 * Highest price first.
 */
ladder: Array<PriceRung>, spread: Price | null, last_price: Price | null, crossing: Crossing | null, 
/**
 * Other firms' orders are still sealed.
 */
sealed: boolean, 
/**
 * What the close found still open, which is announced with the trades: buys, then sells, each best first.
 */
left: Array<OrderRow>, };

export type Doubt = { "type": "far_from_estimate", price: Price, estimate: Price, distance: Percent, } | { "type": "far_from_best", price: Price, best: Price, distance: Percent, } | { "type": "large_value", value: Money, threshold: Money, } | { "type": "unvalued", quantity: Quantity, };

/**
 * The ticket as the broker has it. A field left `null` is untouched: it shows the order's present value.
 */
export type Draft = { subject: Subject, 
/**
 * The order's version when the broker began to type.
 */
version: number | null, client: ClientCode | null, side: Side | null, price: Input | null, quantity: Input | null, attribute: Attribute | null, validity: string | null, in_stock: boolean | null, fuel: FuelDraft | null, auto_limit: Input | null, auto_step: Input | null, };

export type Effect = { standing: Standing, 
/**
 * What trades the moment it arrives.
 */
trades_at_once: Haul | null, starts_delta_t: boolean, can_be_withdrawn: boolean, };

/**
 * What the ticket holds, so that the book can show where it would fall.
 */
export type Focus = { order: OrderId | null, price: Price | null, quantity: Quantity | null, };

export type FreeGuarantee = { currency: Currency, amount: Money, };

export type FuelBoxes = { offer: FuelOffer, stations: NumberBox, 
/**
 * One for each of the asset's fuels; none where the formula is the asset's own.
 */
prices: Array<NumberBox>, 
/**
 * What the formula makes of them. It is the order's price until the broker types another.
 */
pump_price: Price | null, };

export type FuelDraft = { 
/**
 * The asset's fuels that the order does not offer.
 */
without: Array<string>, stations: Input | null, 
/**
 * Separated by commas; empty for the whole country.
 */
areas: string | null, 
/**
 * At the pump, one for each of the asset's fuels.
 */
prices: Array<Input | null>, };

export type Happening = { "type": "outbid" } | { "type": "delta_t_ending" } | { "type": "stage_changed", stage: Stage, } | { "type": "traded", side: Side, quantity: Quantity, price: Price, } | { "type": "no_ceiling" } | { "type": "validity_ending", until: Instant, } | { "type": "connection_lost" } | { "type": "automation_halted" } | { "type": "asset_listed", starts: Instant, } | { "type": "deal_news", news: DealNews, number: number, };

/**
 * What some trades, made or foreseen, come to.
 */
export type Haul = { quantity: Quantity, value: Money, mean_price: Price | null, counterparties: number, };

/**
 * One of the lists of a [`HistoryView`].
 */
export type HistoryPart = "points" | "moves" | "replay" | "past_prices";

export type HistoryView = { points: Array<ChartPoint>, 
/**
 * Where the beginning of a long past is left out, when the lines and the moves start.
 */
since: Instant | null, 
/**
 * Newest first.
 */
moves: Array<OrderMove>, 
/**
 * When each step of a finished session happened. Empty while it runs.
 */
replay: Array<Instant>, 
/**
 * Earlier sessions of the same product in this ring, newest first.
 */
past_prices: Array<PastPrice>, };

export type Input = { "type": "typed", text: string, } | { "type": "picked", value: Price, steps: number, };

export type LadderRung = { outcome: RungOutcome, quantity: Quantity, share: Percent | null, value: Money, mean_price: Price | null, };

export type Level = { price: Price, quantity: Quantity, 
/**
 * This level and the better ones.
 */
depth: Quantity, ours: Quantity, count: number, 
/**
 * Empty while the level is not opened.
 */
orders: Array<OrderRow>, };

/**
 * Newest first; `total` counts those left out too.
 */
export type Lines<T> = { lines: Array<T>, total: number, };

export type NamedClient = { code: ClientCode, name: string, };

export type NamedFirm = { id: FirmId, name: string, };

/**
 * A number field as it is shown.
 */
export type NumberBox = { 
/**
 * What the field shows, unless the broker has typed in it.
 */
text: string, value: string | null, trouble: Trouble | null, };

export type OfferRow = { place: number, order: OrderRow, would_trade: Quantity, 
/**
 * Its price is good enough and something is still wanted, but the pair rule fails.
 */
passed_over: boolean, 
/**
 * For the initiator: what a ceiling at this offer's price gets, this offer included.
 */
rung: LadderRung | null, };

export type OrderLine = { label: AssetLabel, order: OrderRow, standing: Standing, 
/**
 * A running Δt, while the order is open.
 */
delta_t: Countdown | null, 
/**
 * On what it has traded.
 */
commission: Commission, automation: AutoState | null, };

/**
 * An order as one command left it.
 */
export type OrderMove = { at: Instant, order: OrderId, bidder: Bidder, side: Side, price: Price | null, quantity: Quantity, attribute: Attribute, entered: boolean, withdrawn: boolean, aloud: boolean, automatic: boolean, };

export type OrderRow = { id: OrderId, bidder: Bidder, side: Side, price: Price | null, 
/**
 * Its price is another firm's secret.
 */
secret: boolean, quantity: Quantity, remainder: Quantity, traded: Quantity, attribute: Attribute, status: Status, 
/**
 * When it last changed.
 */
at: Instant, paddle: Paddle | null, pump_price: Price | null, discount: Percent | null, in_stock: boolean, finalized: boolean, owner: OwnerRow | null, };

/**
 * A ring in which the firm may trade.
 */
export type OwnRing = { id: RingId, name: RingName, currency: Currency, };

export type OwnerRow = { broker: UserId, broker_name: string, version: number, guarantee: Money, valid_until: Instant | null, aloud: boolean, 
/**
 * The command on it that has no answer yet.
 */
unconfirmed: Command | null, };

export type PastPrice = { asset: AssetId, at: Instant, quantity: Quantity, mean_price: Price, };

export type PendingTrade = { bidder: Bidder, quantity: Quantity, price: Price, };

export type Preview = { 
/**
 * If it trades whole; for an initiator, what its ceiling gets.
 */
value: Money | null, commission: Commission | null, guarantee: Money, 
/**
 * How much of that is not blocked yet. Negative where some is freed.
 */
added_guarantee: Money, 
/**
 * For an initiator with a ceiling.
 */
gets: Haul | null, 
/**
 * `gets` supposes that the other initiators' secret ceilings share every offer. If not, it may be this much.
 */
at_most: Quantity | null, 
/**
 * What `gets` gains on the estimated price; negative where it loses.
 */
gain: Difference<Money> | null, 
/**
 * From the order's present price.
 */
price_change: Difference<Price> | null, discount: Percent | null, vouchers: VoucherPreview | null, 
/**
 * What sending it would do, once it passes the check.
 */
effect: Effect | null, };

export type PriceRung = { price: Price, bid: Quantity | null, ask: Quantity | null, our_bid: Quantity | null, our_ask: Quantity | null, last: boolean, };

export type RingName = { ro: string, en: string, };

export type SendFault = { "type": "refused", refusal: Refusal, } | { "type": "needs_confirmation", doubts: Array<Doubt>, } | { "type": "unconfirmed" } | { "type": "stale" } | { "type": "stopped" } | { "type": "not_sent", cause: NotSent, };

/**
 * In the order in which the list shows them.
 */
export type SessionGroup = "running" | "today" | "held" | "later" | "closed";

export type SessionRow = { label: AssetLabel, group: SessionGroup, side: Side | null, quantity: Quantity | null, stage: Stage, starts: Instant, countdown: Countdown | null, cancelled: boolean, 
/**
 * The price that an auction has announced.
 */
announced: Price | null, standing: Standing | null, };

export type SessionScreen = { label: AssetLabel, asset: Asset, terms: Terms, progress: Progress, stages: Array<StageSpan>, countdown: Countdown | null, 
/**
 * Of the order in focus, or else of the firm's main one.
 */
standing: Standing | null, 
/**
 * The price at which that order would take the lead, while it may.
 */
lead_price: Price | null, book: Book, 
/**
 * Newest first.
 */
trades: Array<TradeRow>, 
/**
 * How many more the tape has, out of sight.
 */
further_trades: number, };

/**
 * How far the window has room for the long lists, or has been scrolled down them.
 */
export type Sight = { 
/**
 * Offers, or price levels on each side.
 */
lines: number, 
/**
 * The levels whose single orders are shown.
 */
opened: Array<Price>, trades: number, };

export type SingleBook = { initiators: Array<OrderRow>, 
/**
 * In rank; once closed, by price.
 */
offers: Array<OfferRow>, 
/**
 * How many more there are, out of sight.
 */
further_offers: number, 
/**
 * Other firms' offers are still sealed.
 */
sealed: boolean, ceiling: CeilingLine | null, 
/**
 * What trades if Δt runs out now.
 */
pending: Array<PendingTrade>, 
/**
 * Whether `would_trade` takes a secret ceiling to cover every offer.
 */
conditional: boolean, };

export type StageSpan = { stage: Stage, 
/**
 * `null` where it follows from an auction or a quiet spell.
 */
starts: Instant | null, ends: Instant | null, };

export type Standing = { "type": "initiator", side: Side, offers: number, wanted: Quantity, gets: Haul | null, finalized: boolean, urgent: boolean, } | { "type": "ranked", side: Side, place: number, of: number, winning: boolean, would_trade: Quantity, remainder: Quantity, traded: Quantity, } | { "type": "passed_over" } | { "type": "sealed" } | { "type": "bidding", paddle: Paddle, } | { "type": "negotiating" } | { "type": "ended", side: Side, status: Status, traded: Quantity, mean_price: Price | null, };

export type Subject = { "type": "usual" } | { "type": "new" } | { "type": "order", order: OrderId, };

/**
 * The one key's price.
 */
export type Suggestion = { "type": "lead", price: Price, } | { "type": "leading" } | { "type": "out_of_reach" } | { "type": "ceiling", price: Price, covers_all: boolean, };

export type Terms = { quantity: Quantity | null, reference_price: Price | null, guarantee: Guarantee | null, delta_t_seconds: number | null, many_initiators: boolean, 
/**
 * The firms named in the asset, for those who may know them.
 */
parties: Array<NamedFirm>, trading: Citation, pair_rule: Citation, guarantee_rule: Citation, commission_rule: Citation, };

export type TicketFields = { price: NumberBox, quantity: NumberBox, 
/**
 * `null` in a direct session, where it has no effect.
 */
attribute: Attribute | null, validity: TimeBox | null, 
/**
 * For a seller of fruit and vegetables.
 */
in_stock: boolean | null, fuel: FuelBoxes | null, };

export type TicketView = { 
/**
 * The order being maintained; `null` for a new one.
 */
order: OrderRow | null, 
/**
 * The firm's open orders here.
 */
open_orders: Array<OrderRow>, takes_new_order: boolean, 
/**
 * Why nothing can be typed at all.
 */
closed: Refusal | null, 
/**
 * It is a colleague's order, and this broker may take it over.
 */
may_take_over: boolean, sides: Array<Side>, side: Side, role: OrderRole, client: NamedClient | null, fields: TicketFields, required: Required, permissions: Permissions, 
/**
 * The article behind `permissions`.
 */
stage_rule: Citation, stage: Stage, step: Price, big_step: Price, suggestion: Suggestion | null, preview: Preview | null, verdict: Verdict, withdraw: Verdict | null, finalize: Verdict | null, raise: Verdict | null, 
/**
 * In a direct session: the command that matches the other side's terms.
 */
accept: Verdict | null, automation: AutoPanel | null, };

export type TimeBox = { text: string, value: Instant | null, unreadable: boolean, };

export type TradeLine = { label: AssetLabel, side: Side, client: NamedClient | null, counterparty: Bidder | null, trade: TradeRow, };

export type TradeRow = { number: number, at: Instant, quantity: Quantity, price: Price, value: Money, discount: Percent | null, buyer: Bidder | null, seller: Bidder | null, 
/**
 * Its contract has failed or been cancelled, as far as this firm may know.
 */
fell_through: boolean, };

export type Trouble = { "type": "unreadable" } | { "type": "ambiguous", readings: [Price, Price], };

export type Verdict = { "type": "ready", command: Command, doubts: Array<Doubt>, } | { "type": "refused", refusal: Refusal, } | { "type": "unclear" } | { "type": "no_client" } | { "type": "unconfirmed" } | { "type": "stale" } | { "type": "stopped" };

export type VoucherPreview = { count: Quantity, price_each: Money, };
