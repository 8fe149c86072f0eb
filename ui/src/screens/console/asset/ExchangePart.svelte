<!-- @component What the exchange sets: the estimate, tick and lot, guarantee and commission, Δt or the steps. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import { Segmented } from '../../../kit';
  import SheetField from '../SheetField.svelte';
  import StepsFields from '../StepsFields.svelte';
  import { priceUnitOf, sheetOf, unitOf, type PartProps } from './draft';
  import Part from './Part.svelte';

  let { draft = $bindable(), form }: PartProps = $props();

  const sheet = $derived(sheetOf(draft, form));
  const unit = $derived(unitOf(draft, form));
  const priceUnit = $derived(priceUnitOf(draft, form));
  const usual = $derived(form.slots.guarantee?.offered);

  // A rate left in the field must not turn into an amount.
  function chooseGuarantee(chosen: 'rate' | 'fixed') {
    draft.fixed_guarantee = chosen === 'fixed';
    delete draft.texts.guarantee;
  }
</script>

<Part title={t('asset.part.exchange')}>
  <div class="fields">
    <SheetField {sheet} field="estimated_price" suffix={priceUnit} />
    <SheetField {sheet} field="tick" suffix={priceUnit} />
    <SheetField {sheet} field="lot" suffix={unit} />
    <Segmented
      label={t('asset.guarantee')}
      options={(['rate', 'fixed'] as const).map((value) => ({ value, label: t(`asset.guarantee.${value}`) }))}
      bind:value={() => (draft.fixed_guarantee ? 'fixed' : 'rate'), chooseGuarantee}
      data-test="asset-guarantee-form"
    />
    <SheetField
      {sheet}
      field="guarantee"
      suffix={draft.fixed_guarantee ? form.currency : '%'}
      hint={usual ? t('asset.guarantee.usual', { usual }) : undefined}
    />
    <SheetField {sheet} field="commission_per_unit" suffix="{form.currency}/{unit}" />
    <SheetField {sheet} field="delta_t" suffix="s" />
    <SheetField {sheet} field="tonnes_per_unit" suffix="t/{unit}" hint={t('asset.tonnes_per_unit.hint')} />
  </div>
  {#if form.slots.main_step}<StepsFields {sheet} suffix={priceUnit} />{/if}
</Part>
