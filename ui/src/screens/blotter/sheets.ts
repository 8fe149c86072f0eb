// The columns of each exported list. Figures and times go as such, so that a spreadsheet can add and sort them.
import type { Sheet, SheetCell } from '../../generated/app';
import type { ActivityLine, AssetLabel, NamedClient, OrderLine, TradeLine } from '../../generated/desk';
import { t, type MessageKey } from '../../i18n';
import { bidderText, ringText } from '../../trading';
import { loggedText, outcomeOf } from './words';

type Cell = SheetCell | null;
export type SheetColumns<Line> = [heading: MessageKey, cell: (line: Line) => Cell][];

const text = (value: string | null | undefined): Cell => (value ? { type: 'text', text: value } : null);
const number = (value: string | null | undefined, decimals = 0): Cell =>
  value ? { type: 'number', value, decimals } : null;
const time = (at: number | null | undefined, label: AssetLabel | null): Cell =>
  typeof at === 'number' ? { type: 'time', at, ring: label?.ring ?? null } : null;

const ASSET: SheetColumns<{ label: AssetLabel }> = [
  ['blotter.asset_code', ({ label }) => text(label.id)],
  ['blotter.product', ({ label }) => text(label.product)],
  ['blotter.ring', ({ label }) => text(ringText(label))],
];

function clientColumns<Line>(clientOf: (line: Line) => NamedClient | null): SheetColumns<Line> {
  return [
    ['blotter.client_code', (line) => text(clientOf(line)?.code)],
    ['blotter.client', (line) => text(clientOf(line)?.name)],
  ];
}

export const ORDER_SHEET: SheetColumns<OrderLine> = [
  ['blotter.changed', ({ order, label }) => time(order.at, label)],
  ...ASSET,
  ['blotter.order', ({ order }) => text(order.id)],
  ...clientColumns<OrderLine>(({ order }) => order.bidder.client),
  ['blotter.side', ({ order }) => text(t(`trading.side.${order.side}`))],
  ['blotter.quantity', ({ order }) => number(order.quantity)],
  ['blotter.traded', ({ order }) => number(order.traded)],
  ['blotter.unit', ({ label }) => text(label.unit)],
  ['blotter.price', ({ order, label }) => number(order.price, label.price_decimals)],
  ['blotter.price_currency', ({ label }) => text(label.price_currency)],
  ['blotter.attribute', ({ order }) => text(t(`trading.attribute.${order.attribute}`))],
  ['blotter.state', ({ order }) => text(t(`trading.status.${order.status}`))],
  ['blotter.valid_until', ({ order, label }) => time(order.owner?.valid_until, label)],
  ['blotter.guarantee', ({ order }) => number(order.owner?.guarantee, 2)],
  ['blotter.commission_lowest', ({ commission }) => number(commission.lowest, 2)],
  ['blotter.commission_highest', ({ commission }) => number(commission.highest, 2)],
  ['blotter.guarantee_currency', ({ label }) => text(label.currency)],
  ['blotter.broker', ({ order }) => text(order.owner?.broker_name)],
];

export const TRADE_SHEET: SheetColumns<TradeLine> = [
  ['blotter.time', ({ trade, label }) => time(trade.at, label)],
  ...ASSET,
  ['blotter.trade_number', ({ trade }) => number(String(trade.number))],
  ...clientColumns<TradeLine>(({ client }) => client),
  ['blotter.side', ({ side }) => text(t(`trading.side.${side}`))],
  ['blotter.quantity', ({ trade }) => number(trade.quantity)],
  ['blotter.unit', ({ label }) => text(label.unit)],
  ['blotter.price', ({ trade, label }) => number(trade.price, label.price_decimals)],
  ['blotter.value', ({ trade }) => number(trade.value, 2)],
  ['blotter.price_currency', ({ label }) => text(label.price_currency)],
  ['blotter.discount', ({ trade }) => number(trade.discount, 2)],
  ['blotter.counterparty', ({ counterparty }) => text(bidderText(counterparty))],
  ['blotter.remark', ({ trade }) => text(trade.fell_through ? t('trading.fell_through') : null)],
];

export const ACTIVITY_SHEET: SheetColumns<ActivityLine> = [
  ['blotter.time', ({ at, label }) => time(at, label)],
  ['blotter.asset_code', ({ asset }) => text(asset)],
  ['blotter.product', ({ label }) => text(label?.product)],
  ...clientColumns<ActivityLine>(({ client }) => client),
  ['blotter.command', (line) => text(loggedText(line))],
  ['blotter.source', ({ automatic }) => text(t(automatic ? 'blotter.automatic' : 'blotter.by_hand'))],
  ['blotter.outcome', (line) => text(outcomeOf(line).text)],
  ['blotter.command_id', ({ id }) => text(id)],
];

export function sheetOf<Line>(title: string, columns: SheetColumns<Line>, lines: readonly Line[]): Sheet {
  return {
    title,
    headers: columns.map(([heading]) => t(heading)),
    rows: lines.map((line) => columns.map(([, cell]) => cell(line))),
  };
}
