// Rings, bidders, standings and commands, as every screen words them.
import { formatDateTime } from '../format';
import type { AssetLabel, Bidder, NamedClient, Standing } from '../generated/desk';
import type { Amendment, Command } from '../generated/rules';
import { language, t } from '../i18n';
import type { Tone } from '../kit';
import { isZero, priceText, quantityText, termsText } from './figures';

export interface Toned {
  text: string;
  tone: Tone;
}

export function ringText(label: AssetLabel): string {
  return label.ring_name[language()];
}

/** Another firm's client is known by its code alone. */
export function clientText(client: NamedClient): string {
  return `${client.code} ${client.name}`.trim();
}

/** As much as this firm may know: itself, a firm's name, or an alias. */
export function bidderText(bidder: Bidder | null): string {
  if (!bidder) return t('trading.bidder.unnamed');
  const number = bidder.ring_number === null ? null : t('trading.bidder.ring_number', { number: bidder.ring_number });
  const name = bidder.ours ? t('trading.bidder.ours') : (bidder.firm?.name ?? aliasText(bidder));
  return [number, name, bidder.client?.code].filter(Boolean).join(' · ');
}

function aliasText({ role, alias }: Bidder): string {
  if (role === 'initiator') return t('trading.bidder.initiator');
  return alias === null ? t('trading.bidder.unnamed') : t(`trading.bidder.${role}`, { alias });
}

/** A word or two, for a list. */
export function standingBrief(standing: Standing, label: AssetLabel): Toned {
  switch (standing.type) {
    case 'initiator':
      if (standing.urgent) return { text: t('trading.standing.no_ceiling'), tone: 'warn' };
      if (standing.finalized) return { text: t('trading.standing.finalized'), tone: 'neutral' };
      return { text: t('trading.standing.initiator', { offers: standing.offers }), tone: 'neutral' };
    case 'ranked': {
      const { place, winning } = standing;
      if (!winning && place === 1 && label.kind === 'delta_t')
        return { text: t('trading.standing.beyond', { side: standing.side }), tone: 'bad' };
      if (!winning) return { text: t('trading.standing.losing', { place }), tone: 'bad' };
      return { text: t(place === 1 ? 'trading.standing.first' : 'trading.standing.winning', { place }), tone: 'good' };
    }
    case 'passed_over':
      return { text: t('trading.standing.passed_over'), tone: 'bad' };
    case 'sealed':
    case 'negotiating':
      return { text: t(`trading.standing.${standing.type}`), tone: 'neutral' };
    case 'bidding':
      return { text: t(`trading.paddle.${standing.paddle}`), tone: PADDLE_TONES[standing.paddle] };
    case 'ended': {
      if (isZero(standing.traded)) {
        return { text: t(`trading.status.${standing.status}`), tone: standing.status === 'held' ? 'warn' : 'neutral' };
      }
      const quantity = quantityText(standing.traded, label);
      return { text: t('trading.standing.traded', { side: standing.side, quantity }), tone: 'good' };
    }
  }
}

export const PADDLE_TONES = { in: 'warn', raised: 'good', out: 'bad' } as const satisfies Record<string, Tone>;

/** Everything that a command says. */
export function commandText(command: Command, label: AssetLabel): string {
  switch (command.type) {
    case 'enter': {
      const { side, quantity, price } = command.entry;
      return t('trading.command.enter', { side, terms: termsText(quantity, price, label) });
    }
    case 'amend':
      return t('trading.command.amend', { changes: changesText(command.to, label) });
    case 'raise':
      return t('trading.command.raise', { price: priceText(command.price, label) });
    default:
      return t(`trading.command.${command.type}`);
  }
}

export function changesText({ price, quantity, attribute, valid_until }: Amendment, label: AssetLabel): string {
  const changes = [
    price !== null && t('trading.change.price', { value: priceText(price, label) }),
    quantity !== null && t('trading.change.quantity', { value: quantityText(quantity, label) }),
    attribute !== null && t('trading.change.attribute', { value: t(`trading.attribute.${attribute}`) }),
    valid_until !== null && t('trading.change.validity', { value: formatDateTime(valid_until, label.zone) }),
  ];
  return changes.filter(Boolean).join(', ');
}
