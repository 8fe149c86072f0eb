<!-- @component Each order's commission: a range, then as invoiced, then paid. -->
<script lang="ts">
  import { formatDateTime, formatDay, formatMoney, formatPercent } from '../../../format';
  import type { ChargeCard, DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { isZero } from '../../../trading';
  import Due from '../Due.svelte';
  import Steps from '../step/Steps.svelte';
  import { chargeRange, choicesOf, orderName } from './deal.svelte';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const STEPS = ['invoice', 'reinvoice', 'confirm_receipt', 'record_payment', 'collect', 'record_refund'];
  const TONES = {
    estimated: 'neutral',
    invoiced: 'warn',
    paid: 'good',
    waived: 'neutral',
    refundable: 'accent',
  } as const;

  const { currency, zone } = $derived(deal.label);
  const money = (amount: string) => formatMoney(amount, currency);

  function history({ charge: { order, invoice, paid, paid_at, taken, refunded }, state, refundable }: ChargeCard) {
    return [
      orderName(deal, order),
      invoice && t('deals.charge.invoice', { reference: invoice.reference }),
      invoice?.received_at && t('deals.charge.received', { at: formatDateTime(invoice.received_at, zone) }),
      state === 'invoiced' && invoice?.due_on && t('deals.charge.due', { day: formatDay(invoice.due_on) }),
      paid_at && t('deals.charge.paid_at', { amount: money(paid), at: formatDateTime(paid_at, zone) }),
      !isZero(taken) && t('deals.charge.taken', { amount: money(taken) }),
      !isZero(refundable) && t('deals.charge.to_refund', { amount: money(refundable) }),
      !isZero(refunded) && t('deals.charge.refunded', { amount: money(refunded) }),
    ].filter(Boolean);
  }
</script>

<Section title={t('deals.leg.commission')} {deal} topic="commission" data-test="charges">
  <ul class="lines">
    {#each deal.charges as card (card.charge.order)}
      {@const { order, invoice, range } = card.charge}
      <li class="row wrap" data-test="charge">
        <div class="grow">
          <p class="row wrap">
            <b>
              {#if invoice}{money(invoice.amount)}{invoice.rate === null ? '' : ` (${formatPercent(invoice.rate)})`}
              {:else}{chargeRange(range, currency)}{/if}
            </b>
            <Badge tone={TONES[card.state]}>{t(`deals.charge.${card.state}`)}</Badge>
            {#if card.state === 'invoiced' && card.due !== null}<Due at={card.due} {zone} />{/if}
          </p>
          <p class="muted small">{history(card).join(' · ')}</p>
        </div>
        <Steps
          {deal}
          choices={choicesOf(deal, (it) => STEPS.includes(it.type) && 'order' in it && it.order === order)}
        />
      </li>
    {/each}
  </ul>
</Section>
