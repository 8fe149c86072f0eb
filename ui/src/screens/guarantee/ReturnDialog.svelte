<!-- @component Asks for free money back, naming bank and account. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatMoney } from '../../format';
  import type { GuaranteeView } from '../../generated/office';
  import { t } from '../../i18n';
  import { AmountField, TextField } from '../../kit';
  import { ActionDialog, lacking } from '../office';

  let { view, ondone, onclose }: { view: GuaranteeView; ondone: () => void; onclose: () => void } = $props();

  const last = untrack(() => view.returns[0]?.request.request);
  let amount = $state<string | null>('');
  let bank = $state(last?.bank ?? '');
  let iban = $state(last?.iban ?? '');

  const { currency } = $derived(view.balance);
</script>

<ActionDialog
  title={t('guarantee.return')}
  submit={amount ? t('guarantee.return.submit', { amount: formatMoney(amount, currency) }) : t('guarantee.return')}
  fields={['amount', 'bank', 'iban']}
  action={() =>
    amount ? { type: 'request_return', request: { currency, amount, bank, iban } } : lacking(amount, 'amount')}
  {ondone}
  {onclose}
  data-test="return-dialog"
>
  {#snippet children(fault)}
    <AmountField
      label={t('guarantee.amount')}
      aside={t('guarantee.at_most', { amount: formatMoney(view.returnable, currency) })}
      hint={t('guarantee.returnable.hint')}
      suffix={currency}
      error={fault('amount')}
      bind:value={amount}
      data-test="amount"
    />
    <div class="columns">
      <TextField label={t('guarantee.bank')} required error={fault('bank')} bind:value={bank} data-test="bank" />
      <TextField label={t('clients.field.iban')} required error={fault('iban')} bind:value={iban} data-test="iban" />
    </div>
    <p class="muted">{t('guarantee.return.detail')}</p>
  {/snippet}
</ActionDialog>
