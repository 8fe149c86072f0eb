<!-- @component The two certificates of a swap, and what its price stands for. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import { Select } from '../../../kit';
  import GroupTrouble from '../GroupTrouble.svelte';
  import SheetField from '../SheetField.svelte';
  import { sheetOf, type PartProps } from './draft';
  import Part from './Part.svelte';

  let { draft = $bindable(), form }: PartProps = $props();

  const PRICES = ['counter_side_pays', 'initiator_pays', 'low_ratio', 'high_ratio'] as const;

  const sheet = $derived(sheetOf(draft, form));
</script>

<Part title={t('asset.nature.swap')}>
  <Select
    label={t('asset.swap_price')}
    options={PRICES.map((value) => ({ value, label: t(`asset.swap_price.${value}`) }))}
    bind:value={draft.swap_price}
    data-test="asset-swap-price"
  />
  <div class="fields">
    <SheetField {sheet} field="offered" />
    <SheetField {sheet} field="accepted" />
    <SheetField {sheet} field="ratio" />
    <SheetField {sheet} field="currency" hint={t('asset.currency.hint')} />
  </div>
  <GroupTrouble {sheet} field="certificates" />
</Part>
