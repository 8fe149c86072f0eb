<!-- @component The counter orders that are held or in reserve, in rank; and for the coordinator those passed over. -->
<script lang="ts">
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { bidderText, termsText } from '../../../trading';
  import Steps from '../step/Steps.svelte';
  import { choicesOf } from './deal.svelte';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { reserves, terms } = $derived(deal.asset);
  const offers = $derived(
    deal.orders
      .filter((order) => order.bidder.role === 'counter')
      .map((order) => ({
        order,
        choices: choicesOf(deal, (it) => it.type === 'report_ceiling' && it.counter === order.id),
      }))
      .filter(({ order, choices }) => order.status === 'held' || order.status === 'reserve' || choices.length > 0),
  );
</script>

{#if offers.length > 0}
  <Section title={t('deals.offers')} {deal} topic={reserves ? 'reserves' : undefined} data-test="offers">
    {#if reserves}
      <p class="muted small prose">
        {terms.promotion.type === 'chosen'
          ? t('deals.promotion.chosen', terms.promotion)
          : t('deals.promotion.first_in_rank')}
      </p>
    {/if}
    <ul class="lines">
      {#each offers as { order, choices } (order.id)}
        <li class="row wrap" data-test="waiting-offer">
          <div class="grow">
            <p>
              <b>{termsText(order.remainder, order.price, deal.label)}</b> · {t(`trading.attribute.${order.attribute}`)}
            </p>
            <p class="muted small">{bidderText(order.bidder)}</p>
          </div>
          <Badge>{t(`trading.status.${order.status}`)}</Badge>
          <Steps {deal} {choices} />
        </li>
      {/each}
    </ul>
  </Section>
{/if}
