<!-- @component The first thing that waits on this person, or else what the deal is waiting for. -->
<script lang="ts">
  import { go } from '../../../app';
  import { app } from '../../../backend';
  import { formatMoney } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import type { DealCommand } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Button } from '../../../kit';
  import Due from '../Due.svelte';
  import StepButton from '../step/StepButton.svelte';
  import { errandText, lossText, needText } from '../words';

  let { deal }: { deal: DealPage } = $props();

  /** These have more than one answer, and all of them are in the part just below. */
  const DECISIONS: DealCommand['type'][] = ['react', 'decide_longer', 'uphold'];

  const task = $derived(deal.tasks[0]);
  const need = $derived(deal.orders.flatMap((order) => order.needs)[0]);
  const leg = $derived(deal.road.find((it) => it.state === 'current')?.leg);
  const awaited = $derived(need ? needText(need, deal.label.currency) : leg && t(`deals.leg.${leg}`));
</script>

<section class="card row wrap" data-tone={task ? 'accent' : 'neutral'} data-test="next-step">
  {#if task}
    {@const { errand, due, amount } = task}
    <div class="grow">
      <h2 class="eyebrow">{t('deals.next', { more: deal.tasks.length - 1 })}</h2>
      <p class="what">{errandText(errand)}</p>
      <p>
        {#if due !== null}<Due at={due} zone={deal.label.zone} dated /><br />{/if}
        <span class="muted">
          {t('deals.if_missed')}: {lossText(task)}{amount ? ` · ${formatMoney(amount, task.currency)}` : ''}
        </span>
      </p>
      {#if errand.type === 'pay_commission' || errand.type === 'pay_fee' || errand.type === 'transfer'}
        <p class="muted">{t('deals.outside')}</p>
      {/if}
    </div>
    {#if errand.type === 'step' && !DECISIONS.includes(errand.command.type)}
      {#key JSON.stringify(errand)}<StepButton command={errand.command} {deal} variant="primary" size="large" />{/key}
    {:else if errand.type.startsWith('enter_') || errand.type === 'consider_moving'}
      <Button
        variant="primary"
        size="large"
        onclick={() => go(app.is('coordinator') ? 'console' : 'market', deal.label.id)}
        data-test="to-session"
      >
        {t('deals.to_session')}
      </Button>
    {/if}
  {:else}
    <div>
      <h2 class="eyebrow">{t(awaited ? 'deals.awaited' : 'deals.over')}</h2>
      <p class="what">{awaited ?? t('deals.over.detail')}</p>
      {#if awaited}<p class="muted">{t('deals.nothing_waits')}</p>{/if}
    </div>
  {/if}
</section>

<style>
  section[data-tone='accent'] {
    border-color: var(--tone);
    background: var(--tone-soft);
  }

  .what {
    font-size: var(--text-lg);
    font-weight: 600;
  }
</style>
