<!-- @component Asks that guarantee freed in the emissions ring may back new orders there. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatMoney } from '../../format';
  import type { GuaranteeView } from '../../generated/office';
  import { t } from '../../i18n';
  import { AmountField } from '../../kit';
  import { ActionDialog, lacking } from '../office';

  let { view, ondone, onclose }: { view: GuaranteeView; ondone: () => void; onclose: () => void } = $props();

  let amount = $state(untrack(() => view.reallocatable));

  const { currency } = $derived(view.balance);
</script>

<ActionDialog
  title={t('guarantee.reallocate')}
  submit={amount
    ? t('guarantee.reallocate.submit', { amount: formatMoney(amount, currency) })
    : t('guarantee.reallocate')}
  size="small"
  fields={['amount']}
  action={() => (amount ? { type: 'request_reallocation', currency, amount } : lacking(amount, 'amount'))}
  {ondone}
  {onclose}
>
  {#snippet children(fault)}
    <p class="muted">{t('guarantee.reallocate.detail')}</p>
    <AmountField
      label={t('guarantee.amount')}
      aside={t('guarantee.at_most', { amount: formatMoney(view.reallocatable ?? '0', currency) })}
      suffix={currency}
      error={fault('amount')}
      bind:value={amount}
      data-test="amount"
    />
  {/snippet}
</ActionDialog>
