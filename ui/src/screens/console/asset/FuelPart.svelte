<!-- @component The fuel types, coverage and pump-price formula of fuel cards and vouchers. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../i18n';
  import { Button, Select } from '../../../kit';
  import GroupTrouble from '../GroupTrouble.svelte';
  import SheetField from '../SheetField.svelte';
  import { sheetOf, unitOf, type PartProps } from './draft';
  import Part from './Part.svelte';

  let { draft = $bindable(), form }: PartProps = $props();

  const FORMULAS = ['weighted_mean', 'largest_fuel', 'stated'] as const;
  const DISCOUNTS = ['off_face_value', 'sets_number'] as const;

  const sheet = $derived(sheetOf(draft, form));
</script>

<Part title={t(`asset.nature.${draft.nature}`)}>
  {#each draft.fuels as texts, index (texts)}
    {@const row = { texts, slots: form.fuels[index] ?? {}, test: `asset-${index + 1}` }}
    <div class="fields">
      <SheetField sheet={row} field="fuel_name" label={t('asset.fuel', { number: index + 1 })} />
      <SheetField sheet={row} field="fuel_quantity" suffix={unitOf(draft, form)} />
      <div class="beside row">
        {#if draft.fuels.length > 1}
          <Button
            icon={X}
            label={t('asset.fuel.remove', { number: index + 1 })}
            onclick={() => draft.fuels.splice(index, 1)}
          />
        {/if}
        {#if index === draft.fuels.length - 1}
          <Button icon={Plus} onclick={() => draft.fuels.push({})} data-test="asset-add-fuel">
            {t('asset.fuel.add')}
          </Button>
        {/if}
      </div>
    </div>
  {/each}
  <GroupTrouble {sheet} field="fuels" />
  <div class="fields">
    <SheetField {sheet} field="stations" />
    <SheetField {sheet} field="areas" hint={t('asset.areas.hint')} />
    <Select
      label={t('asset.formula')}
      options={FORMULAS.map((value) => ({ value, label: t(`asset.formula.${value}`) }))}
      bind:value={draft.formula}
      data-test="asset-formula-choice"
    />
  </div>
  <SheetField {sheet} field="formula" />
  {#if form.slots.face_value}
    <div class="fields">
      <SheetField {sheet} field="face_value" suffix={form.currency} />
      <Select
        label={t('asset.discount')}
        options={DISCOUNTS.map((value) => ({ value, label: t(`asset.discount.${value}`) }))}
        bind:value={() => draft.voucher_discount ?? DISCOUNTS[0], (discount) => (draft.voucher_discount = discount)}
        data-test="asset-discount"
      />
    </div>
  {/if}
</Part>

<style>
  .beside {
    padding-top: 21px;
  }
</style>
