<!-- @component A swap's settlement through escrow and the exchange's registry account. -->
<script lang="ts">
  import type { DealPage } from '../../../generated/office';
  import type { SwapSettlement } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { swapText } from '../../market/terms';
  import { Cite } from '../../rules';
  import Due from '../Due.svelte';
  import Mark from './Mark.svelte';

  let { deal, swap, over }: { deal: DealPage; swap: SwapSettlement; over: boolean } = $props();

  const { zone } = $derived(deal.label);
  const done = $derived(new Map(swap.steps));
  const citation = $derived(deal.citations.find((it) => it.topic === 'swap_settlement'));
  const isAwaited = $derived(!over && !(done.has('buyer_transferred') && done.has('seller_transferred')));
  const steps = $derived([
    ...(swap.needs_escrow ? (['escrow_funded'] as const) : []),
    'buyer_transferred' as const,
    'seller_transferred' as const,
    done.has('restored') ? ('restored' as const) : ('delivered' as const),
  ]);
</script>

<hr />
<div class="row wrap">
  <h3 class="eyebrow">{t('deals.swap')}</h3>
  {#if citation}<Cite {citation} />{/if}
  <span class="grow"></span>
  {#if isAwaited && swap.transfer_by !== null}<Due at={swap.transfer_by} {zone} dated />{/if}
</div>
{#if deal.asset.special?.type === 'swap'}<p class="muted">{swapText(deal.asset.special.swap)}</p>{/if}
<dl class="facts" data-test="swap-steps">
  {#each steps as step (step)}
    <dt>{t(`deals.swap.${step}`)}</dt>
    <dd><Mark at={done.get(step)} {zone} {over} /></dd>
  {/each}
</dl>
