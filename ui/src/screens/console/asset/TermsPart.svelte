<!-- @component What is traded and on which terms: the part that a firm states in its request. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import { Checkbox } from '../../../kit';
  import SheetField from '../SheetField.svelte';
  import { priceUnitOf, sheetOf, unitOf, type PartProps } from './draft';
  import Part from './Part.svelte';

  let { draft = $bindable(), form }: PartProps = $props();

  const sheet = $derived(sheetOf(draft, form));
</script>

<Part title={t('asset.part.terms')}>
  <div class="fields">
    <SheetField {sheet} field="product" />
    <SheetField {sheet} field="quantity" suffix={unitOf(draft, form)} />
    <SheetField {sheet} field="unit" />
  </div>
  <div class="fields">
    <SheetField {sheet} field="delivery" />
    <SheetField {sheet} field="payment" />
    <SheetField {sheet} field="quality" />
  </div>
  {#if form.slots.reference_price}
    <div class="fields">
      <SheetField {sheet} field="reference_price" suffix={priceUnitOf(draft, form)} />
      <div class="beside">
        <Checkbox
          label={t('asset.publish_reference')}
          hint={t('asset.publish_reference.hint')}
          bind:checked={draft.publish_reference}
          data-test="asset-publish"
        />
      </div>
      <div class="beside">
        <Checkbox
          label={t('asset.reserves')}
          hint={t('asset.reserves.hint')}
          bind:checked={draft.reserves}
          data-test="asset-reserves"
        />
      </div>
    </div>
  {/if}
</Part>

<style>
  .beside {
    padding-top: 18px;
  }
</style>
