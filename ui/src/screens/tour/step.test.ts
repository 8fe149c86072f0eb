import { expect, test } from 'vitest';
import type { Standing } from '../../generated/desk';
import { stepOf, type Facts, type Step } from './step';

function ranked(winning: boolean, traded = '0'): Standing {
  return {
    type: 'ranked',
    side: 'sell',
    place: winning ? 1 : 2,
    of: 5,
    winning,
    would_trade: '40',
    remainder: '100',
    traded,
  };
}

const START: Facts = {
  stage: 'free',
  standing: ranked(false),
  onScreen: true,
  hasLooked: true,
  ticketReady: false,
  hasBid: false,
};
const EXPIRED: Standing = { type: 'ended', side: 'sell', status: 'expired', traded: '0', mean_price: null };

test.each<[string, Partial<Facts>, Step]>([
  ['nothing read yet', { hasLooked: false }, 'look'],
  ['a price filled in without reading', { hasLooked: false, ticketReady: true }, 'send'],
  ['behind', {}, 'lead'],
  ['no order yet', { stage: 'opening', standing: null }, 'enter'],
  ['in the lead', { standing: ranked(true), hasBid: true }, 'wait'],
  ['the lead lost again', { hasBid: true }, 'outbid'],
  ['on another screen', { onScreen: false }, 'away'],
  ['traded in part, and on another screen', { standing: ranked(false, '40'), onScreen: false }, 'done'],
  ['entries closed with no order', { standing: null }, 'missed'],
  ['behind in the closing stage', { stage: 'closing' }, 'missed'],
  ['expired', { stage: 'closed', standing: EXPIRED }, 'missed'],
])('%s', (_, facts, step) => {
  expect(stepOf({ ...START, ...facts })).toBe(step);
});
