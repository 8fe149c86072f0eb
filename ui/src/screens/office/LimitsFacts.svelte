<!-- @component The limits that are set, as rows of a list of facts. -->
<script lang="ts">
  import { formatMoney } from '../../format';
  import type { Limits } from '../../generated/rules';
  import { t } from '../../i18n';

  let { limits }: { limits: Limits } = $props();
</script>

{#each limits as { currency, order_value, open_value } (currency)}
  {#each [['order', order_value], ['open', open_value]] as const as [kind, value] (kind)}
    {#if value !== null}
      <dt>{t(`office.limit.${kind}`, { currency })}</dt>
      <dd data-test="limit">{formatMoney(value)}</dd>
    {/if}
  {/each}
{:else}
  <dt>{t('office.limits')}</dt>
  <dd>{t('office.limit.none')}</dd>
{/each}
