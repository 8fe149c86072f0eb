<!-- @component What is wrong with several fields taken together. -->
<script lang="ts">
  import type { FormField } from '../../generated/office';
  import { Notice } from '../../kit';
  import { troubleText, type Sheet } from './sheet';

  let { sheet, field }: { sheet: Sheet; field: FormField } = $props();

  const trouble = $derived(sheet.slots[field]?.trouble);
</script>

{#if trouble && trouble.type !== 'missing'}
  <Notice tone="bad" data-test="{sheet.test}-{field}-error">{troubleText(trouble)}</Notice>
{/if}
