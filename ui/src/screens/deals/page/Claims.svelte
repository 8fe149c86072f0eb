<!-- @component Reports of a default, what each puts at stake, and what the coordinator decided. -->
<script lang="ts">
  import { formatDateTime, formatMoney } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import Steps from '../step/Steps.svelte';
  import { choicesOf, orderName } from './deal.svelte';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const TONES = { open: 'warn', withdrawn: 'neutral', dismissed: 'neutral', upheld: 'bad' } as const;

  const money = (amount: string) => formatMoney(amount, deal.label.currency);
  const isUninvoiced = (order: string) =>
    deal.charges.some((it) => it.charge.order === order && it.state === 'estimated');
</script>

<Section title={t('deals.claims')} {deal} topic="forfeit" data-test="claims">
  <ul class="lines">
    {#each deal.claims.toReversed() as { claim, stake } (claim.number)}
      {@const { status } = claim}
      <li class="row wrap" data-test="claim">
        <div class="grow">
          <p class="row wrap">
            <b>{t(`deals.ground.${claim.ground}`)}</b>
            <Badge tone={TONES[status.type]}>{t(`deals.claim.${status.type}`)}</Badge>
          </p>
          <p class="muted small">
            {t('deals.contract', { number: claim.trade })} ·
            {t('deals.claim.parties', {
              against: orderName(deal, claim.against),
              injured: orderName(deal, claim.injured),
            })}
            · {formatDateTime(claim.at, deal.label.zone)}
          </p>
          <p class="prose">{claim.note || t('deals.claim.by_itself')}</p>
          {#if stake}
            <p class="warn">{t('deals.claim.stake', { lost: money(stake[0]), unpaid: money(stake[1]) })}</p>
            {#if isUninvoiced(claim.against)}<p class="muted small">{t('deals.claim.invoice_first')}</p>{/if}
          {:else if status.type === 'upheld'}
            <p data-test="forfeit">
              <b>
                {t('deals.claim.shares', { exchange: money(status.to_exchange), injured: money(status.to_injured) })}
              </b>
            </p>
          {:else if status.type === 'dismissed'}
            <p class="prose"><b>{t('asset.field.reason')}:</b> {status.reason}</p>
          {/if}
        </div>
        <Steps {deal} choices={choicesOf(deal, (command) => 'claim' in command && command.claim === claim.number)} />
      </li>
    {/each}
  </ul>
</Section>
