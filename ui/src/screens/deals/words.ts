// Steps, errands, needs and papers, in words. The keys are typed, so one without a text does not compile.
import { EXCHANGE_ZONE } from '../../app';
import { formatDateTime, formatMoney } from '../../format';
import type { DealCommand, Errand, Need, OrderPaper, Task } from '../../generated/rules';
import { t } from '../../i18n';

/** Tells apart the commands that need different words. */
export function stepName(command: DealCommand) {
  switch (command.type) {
    case 'react':
      return `react.${command.reaction.type}` as const;
    case 'confirm':
      return `confirm.${command.fact}` as const;
    case 'report':
      return `report.${command.ground}` as const;
    case 'attest':
      return `attest.${command.side}` as const;
    case 'record_swap':
      return `record_swap.${command.step}` as const;
    case 'decide_longer':
      return command.grant ? 'grant_longer' : 'refuse_longer';
    case 'set_day_off':
      return command.off ? 'add_day_off' : 'remove_day_off';
    default:
      return command.type;
  }
}

export function stepText(command: DealCommand): string {
  return t(`deals.step.${stepName(command)}`);
}

export function errandText(errand: Errand): string {
  if (errand.type === 'transfer') return t('deals.errand.transfer', { step: errand.step });
  if (errand.type !== 'step') return t(`deals.errand.${errand.type}`);
  const { command } = errand;
  if (command.type === 'react' || command.type === 'decide_longer' || command.type === 'uphold') {
    return t(`deals.errand.${command.type}`);
  }
  return stepText(command);
}

export function lossText({ loss }: Task): string {
  return t(`deals.loss.${loss}`);
}

export function needText(need: Need, currency: string): string {
  switch (need.type) {
    case 'initiators_decision':
      return t('deals.need.initiators_decision', { until: formatDateTime(need.until, EXCHANGE_ZONE) });
    case 'payment':
      return t('deals.need.payment', { amount: formatMoney(need.amount, currency) });
    case 'confirmation':
      return t(`deals.need.${need.fact}`, need);
    default:
      return t(`deals.need.${need.type}`, need);
  }
}

/** The first, and how many follow. */
export function needsText(needs: readonly Need[], currency: string): string {
  const [first] = needs;
  return first ? t('deals.needs', { first: needText(first, currency), more: needs.length - 1 }) : '';
}

export function paperText(paper: OrderPaper): string {
  return paper.type === 'other' ? paper.name : t(`deals.paper.${paper.type}`);
}
