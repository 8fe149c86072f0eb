// Where the firm's order stands, in a heading and a line or two.
import type { SessionScreen, Standing } from '../../../generated/desk';
import { t } from '../../../i18n';
import type { Tone } from '../../../kit';
import { isZero, PADDLE_TONES, priceText, quantityText, termsText } from '../../../trading';

interface StandingLines {
  title: string;
  tone: Tone;
  lines: string[];
}

type Of<Type> = Extract<Standing, { type: Type }>;

export function standingLines(screen: SessionScreen): StandingLines | null {
  const { standing, label } = screen;
  if (!standing) return null;
  switch (standing.type) {
    case 'initiator':
      return initiator(standing, screen);
    case 'ranked':
      return ranked(standing, screen);
    case 'bidding':
      return {
        title: t(`market.standing.paddle.${standing.paddle}`),
        tone: PADDLE_TONES[standing.paddle],
        lines: [t(`market.standing.paddle.${standing.paddle}.detail`)],
      };
    case 'ended': {
      const { side, status, traded, mean_price } = standing;
      const detail = status === 'held' || status === 'reserve' ? [t(`market.standing.${status}`)] : [];
      if (isZero(traded)) {
        return {
          title: t('market.standing.ended', { status }),
          tone: status === 'held' ? 'warn' : 'neutral',
          lines: detail,
        };
      }
      const title = t('market.standing.traded', { side, terms: termsText(traded, mean_price, label) });
      return { title, tone: 'good', lines: detail };
    }
    default:
      return {
        title: t(`market.standing.${standing.type}`),
        tone: standing.type === 'passed_over' ? 'bad' : 'neutral',
        lines: [t(`market.standing.${standing.type}.detail`)],
      };
  }
}

function initiator({ side, gets, wanted, finalized }: Of<'initiator'>, { label, book }: SessionScreen): StandingLines {
  if (!gets) {
    return { title: t('market.standing.no_ceiling'), tone: 'warn', lines: [t('market.standing.no_ceiling.detail')] };
  }
  const shared = book.type === 'single' && book.conditional ? [t('market.standing.shared')] : [];
  const final = finalized ? [...shared, t('market.standing.finalized')] : shared;
  if (isZero(gets.quantity)) return { title: t('market.standing.uncovered'), tone: 'warn', lines: final };
  const covered = quantityText(gets.quantity, label);
  const whole = quantityText(wanted, label);
  return {
    title: t('market.standing.covers', { side, covered, whole }),
    tone: covered === whole ? 'good' : 'warn',
    lines: [t('market.standing.mean', { price: priceText(gets.mean_price, label) }), ...final],
  };
}

function ranked(standing: Of<'ranked'>, { book, label, lead_price }: SessionScreen): StandingLines {
  const { side, place, of, winning } = standing;
  const part = quantityText(standing.would_trade, label);
  const whole = quantityText(standing.remainder, label);
  const share = isZero(standing.would_trade) ? 'none' : part === whole ? 'all' : 'part';
  const outlook =
    book.type === 'single'
      ? t(book.conditional && share !== 'none' ? 'market.standing.if_covered' : 'market.standing.would', {
          side,
          share,
          part,
          whole,
        })
      : t('market.standing.resting', {
          whole,
          traded: quantityText(standing.traded, label),
          some: !isZero(standing.traded),
        });
  const lead =
    lead_price && !winning
      ? [t('market.standing.lead', { price: priceText(lead_price, label), first: place === 1 })]
      : [];
  return {
    title: `${winning ? '▲' : '▼'} ${t('market.standing.place', { place, of })}`,
    tone: winning ? 'good' : 'bad',
    lines: [outlook, ...lead],
  };
}
