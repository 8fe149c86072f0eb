// Where the guided trade has got to. It follows from what the market and the ticket show, not from a script.
import type { Standing } from '../../generated/desk';
import type { Stage } from '../../generated/rules';
import { isZero } from '../../trading/figures';

export interface Facts {
  stage: Stage;
  /** Of the firm's order in the session; null without one. */
  standing: Standing | null;
  onScreen: boolean;
  /** The user has said that they have read the screen, or has gone ahead without. */
  hasLooked: boolean;
  /** The ticket holds a command that it could send. */
  ticketReady: boolean;
  /** The exchange has accepted a command of the user's since the guide began. */
  hasBid: boolean;
}

export type Step = 'look' | 'enter' | 'lead' | 'outbid' | 'send' | 'wait' | 'done' | 'missed' | 'away';

export const STEP_COUNT = 5;
export const STEP_NUMBERS: Partial<Record<Step, number>> = {
  look: 1,
  enter: 2,
  lead: 2,
  outbid: 2,
  send: 3,
  wait: 4,
  done: 5,
};

export function stepOf({ stage, standing, onScreen, hasLooked, ticketReady, hasBid }: Facts): Step {
  if (standing && 'traded' in standing && !isZero(standing.traded)) return 'done';
  const isWinning = standing?.type === 'ranked' && standing.winning;
  const canBid = standing ? stage === 'opening' || stage === 'free' : stage === 'opening';
  if (!canBid && !isWinning) return 'missed';
  if (!onScreen) return 'away';
  if (!hasLooked && !hasBid && !ticketReady) return 'look';
  if (isWinning) return 'wait';
  if (ticketReady) return 'send';
  if (!standing) return 'enter';
  return hasBid ? 'outbid' : 'lead';
}
