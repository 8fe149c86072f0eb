<!-- @component What in the guarantee account needs doing, whichever tab is open. -->
<script lang="ts">
  import { formatDay, formatMoney } from '../../format';
  import type { CoverLine, GuaranteeView } from '../../generated/office';
  import { t } from '../../i18n';
  import { Notice } from '../../kit';
  import { isNegative, isZero, magnitude } from '../../trading';

  let { view, cover }: { view: GuaranteeView; cover: CoverLine[] } = $props();

  const { currency, free, awaiting_reallocation } = $derived(view.balance);
  const letters = $derived(
    view.deposits.filter((line) => line.standing.type === 'ending').map((line) => line.deposit.notice),
  );
  const short = $derived(cover.find((line) => line.shortfall !== null));
</script>

{#if isNegative(free)}
  <Notice tone="bad" data-test="overdrawn">
    {t('guarantee.overdrawn', { amount: formatMoney(magnitude(free), currency) })}
  </Notice>
{/if}
{#if letters.length > 0}
  <Notice tone="warn" data-test="letters-ending">
    {#each letters as { reference, amount, expires_on }, index (index)}
      <p>
        {t('guarantee.letter_ending', {
          reference,
          amount: formatMoney(amount, currency),
          day: formatDay(expires_on ?? ''),
        })}
      </p>
    {/each}
  </Notice>
{/if}
{#if short?.shortfall}
  <Notice tone="warn" data-test="not-covered">
    {t('guarantee.not_covered', { product: short.product, amount: formatMoney(short.shortfall, short.currency) })}
  </Notice>
{/if}
{#if !isZero(awaiting_reallocation)}
  <Notice data-test="awaiting-reallocation">
    {t('guarantee.awaiting_reallocation', { amount: formatMoney(awaiting_reallocation, currency) })}
  </Notice>
{/if}
