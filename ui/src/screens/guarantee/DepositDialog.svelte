<!-- @component Declares a deposit, in one of the forms that its ring accepts. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { watchOffice } from '../../backend/office';
  import { formatMoney } from '../../format';
  import type { Action } from '../../generated/protocol';
  import type { Currency, DepositForm, FirmFault } from '../../generated/rules';
  import { t } from '../../i18n';
  import { AmountField, DateField, Notice, Select, TextField } from '../../kit';
  import { ActionDialog, formName, lacking } from '../office';

  interface Props {
    /** That of the ring to offer first. */
    currency: Currency;
    ondone: (currency: Currency) => void;
    onclose: () => void;
  }

  let { currency, ondone, onclose }: Props = $props();

  let ringId = $state<string>();
  let chosenForm = $state<DepositForm>();
  let amount = $state<string | null>('');
  let reference = $state('');
  let expiresOn = $state<string | null>('');

  const all = watchOffice(() => ({ type: 'rings' }));
  const rings = $derived(all.current?.filter((one) => one.granted) ?? []);
  const ring = $derived(rings.find((one) => one.id === ringId) ?? rings.find((one) => one.currency === currency));
  const form = $derived(ring?.forms.find((one) => one === chosenForm) ?? ring?.forms[0]);
  /** Still known once the dialog has closed. */
  let declaredIn: Currency | undefined;

  function action(): Action | FirmFault {
    if (!amount || !ring || !form) return lacking(amount, 'amount');
    const expires_on = form === 'bank_letter' ? expiresOn : null;
    if (form === 'bank_letter' && !expires_on) return lacking(expires_on, 'expires_on');
    declaredIn = ring.currency;
    return { type: 'declare_deposit', notice: { ring: ring.id, form, amount, reference, expires_on } };
  }
</script>

<ActionDialog
  title={t('guarantee.deposit')}
  submit={amount
    ? t('guarantee.deposit.submit', { amount: formatMoney(amount, ring?.currency) })
    : t('guarantee.deposit')}
  fields={['amount', 'reference', 'expires_on']}
  {action}
  done={t('guarantee.deposit.done')}
  ondone={() => declaredIn && ondone(declaredIn)}
  {onclose}
  data-test="deposit-dialog"
>
  {#snippet children(fault)}
    {#if all.current && !ring}<Notice tone="warn">{t('guarantee.no_ring')}</Notice>{/if}
    <div class="columns">
      <Select
        label={t('office.ring')}
        value={ring?.id ?? null}
        options={rings.map((one) => ({ value: one.id, label: `${ringName(one.id)} · ${one.currency}` }))}
        onchange={(id) => (ringId = id)}
        data-test="ring"
      />
      <Select
        label={t('guarantee.form')}
        value={form ?? null}
        options={ring?.forms.map((one) => ({ value: one, label: formName(one) })) ?? []}
        onchange={(one) => (chosenForm = one)}
        data-test="form"
      />
    </div>
    <div class="columns">
      <AmountField
        label={t('guarantee.amount')}
        suffix={ring?.currency}
        error={fault('amount')}
        bind:value={amount}
        data-test="amount"
      />
      <TextField
        label={t('guarantee.reference')}
        hint={t('guarantee.reference.hint')}
        required
        error={fault('reference')}
        bind:value={reference}
        data-test="reference"
      />
    </div>
    {#if form === 'bank_letter'}
      <DateField
        label={t('guarantee.expires_on')}
        hint={t('guarantee.expires_on.hint')}
        error={fault('expires_on')}
        bind:value={expiresOn}
        data-test="expires-on"
      />
    {/if}
    <p class="muted">{t('guarantee.deposit.detail', { currency: ring?.currency ?? currency })}</p>
  {/snippet}
</ActionDialog>
