<!-- @component In a step's form: the contract, order, question or claim that the step is about. -->
<script lang="ts">
  import { formatMoney } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import type { DealCommand } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { termsText, valueText } from '../../../trading';
  import { chargeRange, orderName, orderOf } from '../page/deal.svelte';

  let { command, deal }: { command: DealCommand; deal: DealPage } = $props();

  const { label } = $derived(deal);
  const card = $derived(
    deal.contracts.find((it) => 'trade' in command && it.contract.terms.trade.number === command.trade),
  );
  const counter = $derived('counter' in command ? orderOf(deal, command.counter) : undefined);
  const charge = $derived(deal.charges.find((it) => 'order' in command && it.charge.order === command.order));
  const claim = $derived(deal.claims.find((it) => 'claim' in command && it.claim.number === command.claim));
  const asked = $derived(
    deal.notices.questions.find((it) => 'question' in command && it.question.number === command.question),
  );
  const left = $derived(
    command.type === 'reschedule' || command.type === 'cancel_remainder' ? orderOf(deal, command.order) : undefined,
  );
</script>

<dl class="facts card" data-test="step-subject">
  <dt>{t('office.asset')}</dt>
  <dd>{label.product} · {label.id}</dd>
  {#if card}
    {@const { trade, buyer, seller } = card.contract.terms}
    <dt>{t('deals.contract', { number: trade.number })}</dt>
    <dd><b>{termsText(trade.quantity, trade.price, label)}</b> · {valueText(card.value, label)}</dd>
    <dt>{t('asset.field.buyer')}</dt>
    <dd>{buyer.client_name}</dd>
    <dt>{t('asset.field.seller')}</dt>
    <dd>{seller.client_name}</dd>
  {/if}
  {#if command.type === 'attest'}
    <dt>{t('deals.subject.attested')}</dt>
    <dd><b>{t(`deals.fact.${command.fact}`)}</b></dd>
  {:else if 'side' in command}
    <dt>{t('deals.subject.side')}</dt>
    <dd>{t(command.side === 'buy' ? 'asset.field.buyer' : 'asset.field.seller')}</dd>
  {/if}
  {#if 'hash' in command}
    <dt>{t('deals.hash')}</dt>
    <dd class="small">{command.hash}</dd>
  {/if}
  {#if counter}
    <dt>{orderName(deal, counter.id)}</dt>
    <dd>{termsText(counter.status === 'filled' ? counter.traded : counter.remainder, counter.price, label)}</dd>
  {/if}
  {#if left}
    <dt>{t('deals.remainder')}</dt>
    <dd><b>{termsText(left.remainder, null, label)}</b></dd>
  {:else if charge}
    <dt>{t('deals.charge.payer')}</dt>
    <dd>{orderName(deal, charge.charge.order)}</dd>
    {#if charge.charge.invoice}
      <dt>{t('deals.charge.invoice', { reference: charge.charge.invoice.reference })}</dt>
      <dd>
        <b>{formatMoney(charge.state === 'refundable' ? charge.refundable : charge.outstanding, label.currency)}</b>
      </dd>
    {:else}
      <dt>{t('deals.charge.grid')}</dt>
      <dd>{chargeRange(charge.charge.range, label.currency)}</dd>
    {/if}
  {/if}
  {#if claim}
    <dt>{t(`deals.ground.${claim.claim.ground}`)}</dt>
    <dd>{orderName(deal, claim.claim.against)}</dd>
    {#if claim.stake && command.type === 'uphold'}
      <dt>{t('deals.claim.lost')}</dt>
      <dd><b>{formatMoney(claim.stake[0], label.currency)}</b></dd>
      <dt>{t('deals.claim.unpaid')}</dt>
      <dd>{formatMoney(claim.stake[1], label.currency)}</dd>
    {/if}
  {/if}
  {#if asked}
    <dt>{t('deals.question', { number: asked.question.number })}</dt>
    <dd>{asked.question.text}</dd>
  {/if}
  {#if 'file' in command}
    <dt>{t('deals.subject.file')}</dt>
    <dd><b>{command.file.file_name}</b></dd>
  {/if}
</dl>

<style>
  dl {
    overflow-wrap: anywhere;
  }

  dt {
    max-width: 240px;
    overflow-wrap: normal;
  }
</style>
