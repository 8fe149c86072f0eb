<!-- @component One deal on one page: its road, the next step, and each part that it has come to. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { go, useCommands } from '../../../app';
  import { app } from '../../../backend';
  import { t } from '../../../i18n';
  import { Button, ListState, Page } from '../../../kit';
  import { quantityText, ringText } from '../../../trading';
  import { ReportPaper } from '../../papers';
  import Notices from '../notices/Notices.svelte';
  import Charges from './Charges.svelte';
  import Claims from './Claims.svelte';
  import Contract from './Contract.svelte';
  import { followDeal } from './deal.svelte';
  import Decision from './Decision.svelte';
  import Guarantees from './Guarantees.svelte';
  import NextStep from './NextStep.svelte';
  import Offers from './Offers.svelte';
  import Proposals from './Proposals.svelte';
  import Road from './Road.svelte';

  let { asset }: { asset: string } = $props();

  const followed = followDeal(() => asset);
  const deal = $derived(followed.current);
  const quantity = $derived(deal?.asset.quantity && quantityText(deal.asset.quantity, deal.label));
  const title = $derived([deal?.label.product ?? asset, quantity].filter(Boolean).join(' · '));
  const subtitle = $derived(deal && [asset, ringText(deal.label), t(`trading.kind.${deal.label.kind}`)].join(' · '));
  // Those that stand come first.
  const contracts = $derived(deal?.contracts.toSorted((a, b) => Number(!!a.contract.end) - Number(!!b.contract.end)));

  const back = () => go('contracts');

  useCommands(() => [
    {
      id: 'deal.back',
      label: t('deals.back'),
      hint: t('deals.back.hint'),
      group: t('deals.title'),
      keys: 'Alt+ArrowLeft',
      run: back,
    },
  ]);
</script>

<Page {title} {subtitle} data-test="deal">
  {#snippet actions()}
    <Button size="small" variant="ghost" icon={ArrowLeft} onclick={back} data-test="deal-back">
      {t('deals.back')}
    </Button>
    {#if deal?.request}
      <Button size="small" onclick={() => go('requests', String(deal.request))} data-test="deal-request">
        {t('requests.number', { number: deal.request })}
      </Button>
    {/if}
    <Button
      size="small"
      onclick={() => go(app.is('coordinator') ? 'console' : 'market', asset)}
      data-test="deal-session"
    >
      {t('deals.session')}
    </Button>
    {#if deal?.closed}<ReportPaper {asset} />{/if}
  {/snippet}
  {#if deal}
    <Road {deal} />
    <div class="parts">
      <div class="stack">
        <NextStep {deal} />
        {#if deal.proposals.length > 0}<Proposals {deal} />{/if}
        {#each deal.remainders.filter((row) => row.end === null) as row (row.order)}<Decision {deal} {row} />{/each}
        {#if deal.claims.length > 0}<Claims {deal} />{/if}
        {#each contracts ?? [] as card (card.contract.terms.trade.number)}<Contract {deal} {card} />{/each}
        {#if deal.charges.length > 0}<Charges {deal} />{/if}
        {#each deal.remainders.filter((row) => row.end !== null) as row (row.order)}<Decision {deal} {row} />{/each}
        {#if !deal.closed}<Notices {deal} />{/if}
      </div>
      <div class="stack">
        <Guarantees {deal} />
        {#if deal.closed}<Offers {deal} /><Notices {deal} />{/if}
      </div>
    </div>
  {:else}
    <ListState state={followed.error ? 'failed' : 'loading'} detail={followed.error} />
  {/if}
</Page>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(300px, 30%, 460px);
    align-items: start;
    gap: var(--space-4);
  }

  @media (width < 1000px) {
    .parts {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
