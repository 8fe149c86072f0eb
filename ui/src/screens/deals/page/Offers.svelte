<!-- @component The counter orders that are held or in reserve, in rank. -->
<script lang="ts">
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import { bidderText, termsText } from '../../../trading';
  import Section from './Section.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { reserves, terms } = $derived(deal.asset);
  const offers = $derived(
    deal.orders.filter(
      ({ bidder, status }) => bidder.role === 'counter' && (status === 'held' || status === 'reserve'),
    ),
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
      {#each offers as order (order.id)}
        <li class="row wrap" data-test="waiting-offer">
          <div class="grow">
            <p>
              <b>{termsText(order.remainder, order.price, deal.label)}</b> · {t(`trading.attribute.${order.attribute}`)}
            </p>
            <p class="muted small">{bidderText(order.bidder)}</p>
          </div>
          <Badge>{t(`trading.status.${order.status}`)}</Badge>
        </li>
      {/each}
    </ul>
  </Section>
{/if}
