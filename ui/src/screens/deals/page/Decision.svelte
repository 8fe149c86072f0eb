<!-- @component An initiator's decision on its remainder: its options with their terms, its default, and how it ended. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { formatDateTime } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import type { DealCommand, Remainder } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { quantityText, termsText } from '../../../trading';
  import Due from '../Due.svelte';
  import Refusal from '../step/Refusal.svelte';
  import StepButton from '../step/StepButton.svelte';
  import Steps from '../step/Steps.svelte';
  import { choicesOf, orderName, orderOf } from './deal.svelte';
  import Section from './Section.svelte';

  let { deal, row }: { deal: DealPage; row: Remainder } = $props();

  const OPTIONS = [
    'negotiate_in_ring',
    'leave_ring',
    'ask_for_more',
    'accept_order',
    'negotiate_price',
    'extend',
    'ask_longer',
    'reschedule',
    'cancel_remainder',
  ] as const;

  const { zone } = $derived(deal.label);
  const quantity = $derived(quantityText(orderOf(deal, row.order)?.remainder, deal.label));
  const options = $derived(
    deal.choices.flatMap((choice) => {
      const { command } = choice;
      const type = OPTIONS.find((option) => option === command.type);
      return type && (!('order' in command) || command.order === row.order) ? [{ type, ...choice }] : [];
    }),
  );

  function counterText(command: DealCommand): string {
    const order = 'counter' in command && command.counter !== row.order ? orderOf(deal, command.counter) : undefined;
    if (!order) return '';
    const shown = command.type === 'ask_for_more' ? order.traded : order.remainder;
    return `${orderName(deal, order.id)} · ${termsText(shown, order.price, deal.label)}`;
  }
</script>

<Section title={t('deals.decision')} {deal} topic="remainder" data-test="decision">
  {#snippet aside()}
    {#if row.end}<Badge>{formatDateTime(row.end.at, zone)}</Badge>{:else}<Due at={row.until} {zone} dated />{/if}
  {/snippet}
  {#if row.end}
    <p data-test="decision-end">{t(`deals.remainder.${row.end.type}`, { quantity })}</p>
  {:else}
    <p data-test="decision-default">
      <b>{t('deals.remainder.left', { who: orderName(deal, row.order), quantity })}</b>
      {t('deals.remainder.default', { held: row.held })}
    </p>
    {#if row.ring_until !== null}
      <p>{t('deals.remainder.ring')} <Due at={row.ring_until} {zone} /></p>
    {/if}
    {#if row.extension}
      <p data-test="extension">
        {t('deals.remainder.extended', { who: orderName(deal, row.extension.order) })}
        {#if row.extension.others_until !== null}
          {t('deals.remainder.others')}
          <Due at={row.extension.others_until} {zone} />
        {/if}
      </p>
    {/if}
    {#if row.plea}
      <div class="row wrap" data-test="plea">
        <p class="grow prose">
          <b>{t(`deals.plea.${row.plea.status}`, { until: formatDateTime(row.plea.until, zone) })}</b>
          {row.plea.reason}
        </p>
        <Steps {deal} choices={choicesOf(deal, (command) => command.type === 'decide_longer')} />
      </div>
    {/if}
    {#if options.length > 0}
      <ul class="lines">
        {#each options as { type, command, until, locked } (`${type} ${'counter' in command ? command.counter : ''}`)}
          <li data-test="option">
            <StepButton {command} {deal} disabled={locked !== null} />
            <div>
              {#if counterText(command)}<b>{counterText(command)}</b>{/if}
              {#if locked}
                <div class="row muted small" data-test="option-locked">
                  <Lock size={12} /><Refusal refusal={{ ...locked, citation: null }} label={deal.label} />
                </div>
              {:else}
                <p class="muted small">{t(`deals.option.${type}`)}</p>
              {/if}
            </div>
            <span class="row small">
              {#if type === 'cancel_remainder'}<Badge>{t('deals.option.default')}</Badge>{/if}
              {#if until !== null && !locked}<Due at={until} {zone} />{/if}
            </span>
          </li>
        {/each}
      </ul>
    {/if}
  {/if}
</Section>

<style>
  li {
    display: grid;
    grid-template-columns: 210px 1fr auto;
    align-items: center;
    gap: var(--space-3);
  }
</style>
