<!-- @component What the initiator and another firm have proposed to each other, newest first, and the ways to answer. -->
<script lang="ts">
  import { formatDateTime } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { termsText } from '../../../trading';
  import Due from '../Due.svelte';
  import Refusal from '../step/Refusal.svelte';
  import Steps from '../step/Steps.svelte';
  import { choicesOf, orderName } from './deal.svelte';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { label } = $derived(deal);
</script>

<Section title={t('deals.proposals')} {deal} data-test="proposals">
  <ul class="lines">
    {#each deal.proposals.toReversed() as row (row.number)}
      {@const choices = choicesOf(deal, (command) => 'proposal' in command && command.proposal === row.number)}
      {@const [from, to] = row.from === 'initiator' ? [row.initiator, row.counter] : [row.counter, row.initiator]}
      {@const locked = choices.find((choice) => choice.locked)?.locked}
      <li class="row wrap" data-test="proposal">
        <div class="grow">
          <p><b>{termsText(row.quantity, row.price, label)}</b> · {t(`deals.proposal.${row.kind}`)}</p>
          <p class="muted small">
            {t('deals.proposal.from', { from: orderName(deal, from), to: orderName(deal, to) })} ·
            {formatDateTime(row.at, label.zone)}
          </p>
          {#if row.status === 'open'}
            <p class="small"><Due at={row.answer_by} zone={label.zone} /> · {t('deals.proposal.default')}</p>
          {/if}
          {#if locked}<div class="bad small"><Refusal refusal={locked} {label} /></div>{/if}
        </div>
        <Steps {deal} {choices} />
        {#if row.status !== 'open'}
          <Badge tone={row.status === 'accepted' ? 'good' : 'neutral'}>{t(`deals.proposal.${row.status}`)}</Badge>
        {/if}
      </li>
    {/each}
  </ul>
</Section>
