// What somebody did, in plain words. The keys are typed, so an action without a text does not compile.
import { ringName } from '../../app';
import { formatDay, formatMoney, formatPrice, formatQuantity } from '../../format';
import type { Accepted, Action, Deed } from '../../generated/protocol';
import type { Access, Command, DealCommand, Limits } from '../../generated/rules';
import { t, type MessageValues } from '../../i18n';
import { rolesText } from '../office';

/** Each gives back the id where it knows no name. */
export interface Naming {
  person: (login: string) => string;
  client: (code: string) => string;
  firm: (id: string) => string;
}

export function deedText(deed: Deed, naming: Naming): string {
  if (deed.type !== 'command') return t(`audit.deed.${deed.type}`, deed);
  if (!deed.action) return t('audit.deed.too_large');
  const accepted = deed.outcome.type === 'accepted' ? deed.outcome : {};
  return t(`audit.action.${deed.action.type}`, {
    ...namesIn(deed.action, naming),
    ...particulars(deed.action, accepted, naming),
  });
}

/** Which clients an import changed and added, as far as the log keeps their codes. */
export function importedText(deed: Deed): string[] {
  if (deed.type !== 'command' || deed.outcome.type !== 'accepted' || !deed.outcome.imported) return [];
  const { imported, imported_clients: all = [] } = deed.outcome;
  const named = { changed: all.slice(0, imported.changed), new: all.slice(imported.changed) };
  return (['changed', 'new'] as const)
    .filter((kind) => named[kind].length > 0)
    .map((kind) =>
      t(`audit.imported.${kind}`, { codes: named[kind].join(', '), more: imported[kind] - named[kind].length }),
    );
}

/** The clients that `deedText` would name. */
export function clientsIn(deed: Deed): string[] {
  const codes: string[] = [];
  const same = (id: string) => id;
  deedText(deed, { person: same, firm: same, client: (code) => (codes.push(code), code) });
  return codes;
}

function namesIn(action: Action, naming: Naming): MessageValues {
  const plain = Object.entries(action).filter(([, value]) => typeof value !== 'object');
  const values: MessageValues = Object.fromEntries(plain);
  if ('user' in action) values.user = naming.person(action.user);
  if ('client' in action) values.client = naming.client(action.client);
  if ('firm' in action) values.firm = naming.firm(action.firm);
  if ('rings' in action) values.rings = action.rings.map(ringName).join(', ') || t('members.no_rings');
  if ('command' in action && action.type !== 'deal') values.command = commandText(action.command, naming);
  if ('access' in action) values.access = accessText(action.access);
  if ('details' in action) values.details = Object.values(action.details).filter(Boolean).join(', ');
  if ('decision' in action) values.decision = action.decision.type;
  if ('decision' in action) values.reason = action.decision.type === 'reject' ? action.decision.reason : '';
  return values;
}

function particulars(action: Action, accepted: Accepted, naming: Naming): MessageValues {
  switch (action.type) {
    case 'deal':
      return { step: stepText(action.command, naming) };
    case 'import_clients':
      return { new: 0, changed: 0, ...accepted.imported };
    case 'set_client_limits':
      return { limits: limitsText(action.limits) };
    case 'file_approval': {
      const { ring, client } = action.filing;
      return { ring: ringName(ring), holder: client === null ? t('approvals.of_firm') : naming.client(client) };
    }
    case 'declare_deposit': {
      const { ring, form, amount, reference } = action.notice;
      return { ring: ringName(ring), form: t(`problem.form.${form}`), amount: formatMoney(amount), reference };
    }
    case 'request_return':
      return { amount: formatMoney(action.request.amount, action.request.currency), iban: action.request.iban };
    case 'request_reallocation':
      return { amount: formatMoney(action.amount, action.currency) };
    case 'define_asset':
      return { product: `${accepted.asset ?? ''} ${action.definition.asset.product}`.trim() };
    case 'direct':
      return {
        direction: t(`audit.direction.${action.direction.type}`, 'reason' in action.direction ? action.direction : {}),
      };
    default:
      return {};
  }
}

function commandText(command: Command, naming: Naming): string {
  const figures = (quantity: string | null, price: string | null) => [
    quantity && t('audit.quantity', { value: formatQuantity(quantity) }),
    price && t('audit.price', { value: formatPrice(price) }),
  ];
  const joined = (...parts: (string | null)[]) => parts.filter(Boolean).join(', ');
  if (command.type === 'enter') {
    const { side, client, quantity, price } = command.entry;
    return joined(t('audit.command.enter', { side, client: naming.client(client) }), ...figures(quantity, price));
  }
  const said = t(`audit.command.${command.type}`, { order: command.order });
  if (command.type === 'raise') return joined(said, ...figures(null, command.price));
  if (command.type !== 'amend') return said;
  const { quantity, price, attribute } = command.to;
  return joined(said, ...figures(quantity, price), attribute && t(`trading.attribute.${attribute}`));
}

function stepText(command: DealCommand, naming: Naming): string {
  const plain = Object.entries(command).filter(([, value]) => typeof value !== 'object');
  const values: MessageValues = Object.fromEntries(plain.map(([name, value]) => [name, String(value)]));
  if ('form' in command) values.product = command.form.product;
  if ('client' in command) values.client = naming.client(command.client);
  if ('price' in command) values.price = formatPrice(command.price);
  if ('quantity' in command) values.quantity = formatQuantity(command.quantity);
  if ('reaction' in command) values.reaction = command.reaction.type;
  if (command.type === 'set_day_off') values.date = formatDay(command.date);
  return t(`audit.deal.${command.type}`, values);
}

function accessText(access: Access): string {
  const { rings, clients, limits } = access;
  const narrowed = [
    rings?.map(ringName).join(', '),
    clients && t('clients.count', { count: clients.length }),
    limits.length > 0 && limitsText(limits),
  ];
  return [rolesText({ access }), ...narrowed].filter(Boolean).join('; ');
}

function limitsText(limits: Limits): string {
  const parts = limits.flatMap(({ currency, order_value, open_value }) => [
    order_value && t('audit.limit.order', { value: formatMoney(order_value, currency) }),
    open_value && t('audit.limit.open', { value: formatMoney(open_value, currency) }),
  ]);
  return parts.filter(Boolean).join(', ') || t('office.limit.none');
}
