<!-- @component An exchange contract, and a confirmation for each of the firm's clients in it. -->
<script lang="ts">
  import { app } from '../../backend';
  import type { ExchangeContract } from '../../generated/rules';
  import { t } from '../../i18n';
  import PaperButton from './PaperButton.svelte';

  let { contract }: { contract: ExchangeContract } = $props();

  const { terms } = $derived(contract);
  const which = $derived({ asset: terms.asset_id, trade: terms.trade.number });
  const sides = $derived(
    (['buy', 'sell'] as const).filter((side) => (side === 'buy' ? terms.buyer : terms.seller).firm === app.me?.firm),
  );
</script>

<PaperButton kind="contract" request={() => ({ type: 'contract', ...which })} />
{#each sides as side (side)}
  <PaperButton
    kind="confirmation"
    label={sides.length > 1 ? t('papers.confirmation.side', { side }) : undefined}
    request={() => ({ type: 'confirmation', ...which, side })}
  />
{/each}
