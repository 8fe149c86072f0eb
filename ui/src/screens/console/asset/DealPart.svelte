<!-- @component What the asset states about the deal that follows its session: dates, bond, reserves and documents. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import { Checkbox } from '../../../kit';
  import { fieldText } from '../sheet';
  import SheetField from '../SheetField.svelte';
  import { sheetOf, type PartProps } from './draft';
  import Part from './Part.svelte';

  let { draft = $bindable(), form }: PartProps = $props();

  const TICKS = ['performance_bond', 'contracting_authority'] as const;

  const sheet = $derived(sheetOf(draft, form));
  const { performance_bond, transfer_date, promotion, other_documents } = $derived(form.slots);
</script>

{#if performance_bond ?? transfer_date ?? promotion ?? other_documents}
  <Part title={t('asset.part.deal')}>
    <div class="fields">
      <SheetField {sheet} field="transfer_date" hint={t('kit.day_pattern')} />
      <SheetField {sheet} field="payment_date" hint={t('kit.day_pattern')} />
      <SheetField {sheet} field="other_documents" hint={t('asset.other_documents.hint')} />
      <SheetField {sheet} field="promotion" hint={t('asset.promotion.hint')} />
      {#each TICKS.filter((field) => form.slots[field]) as field (field)}
        <div class="beside">
          <Checkbox
            label={fieldText(field)}
            hint={t(`asset.${field}.hint`)}
            bind:checked={draft[field]}
            data-test="asset-{field}"
          />
        </div>
      {/each}
    </div>
  </Part>
{/if}

<style>
  .beside {
    padding-top: 18px;
  }
</style>
