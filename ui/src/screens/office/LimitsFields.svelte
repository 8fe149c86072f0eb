<!-- @component The most that one order, and all open orders together, may be worth in each currency. -->
<script lang="ts">
  import { t } from '../../i18n';
  import { AmountField } from '../../kit';
  import type { LimitsDraft } from './limits.svelte';

  let { draft }: { draft: LimitsDraft } = $props();
</script>

{#each draft.rows as row (row.currency)}
  {@const { currency } = row}
  <div class="columns">
    <AmountField
      label={t('office.limit.order', { currency })}
      placeholder={t('office.limit.none')}
      bind:value={row.order}
      data-test="order-limit-{currency}"
    />
    <AmountField
      label={t('office.limit.open', { currency })}
      placeholder={t('office.limit.none')}
      bind:value={row.open}
      data-test="open-limit-{currency}"
    />
  </div>
{/each}
