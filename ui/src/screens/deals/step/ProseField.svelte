<!-- @component A few lines of text in a form that Rust reads. It is drawn only while the form takes it. -->
<script lang="ts">
  import type { FormField } from '../../../generated/office';
  import { Field } from '../../../kit';
  import { fieldText, notesOf, type Sheet } from '../../console/sheet';

  let { sheet, field }: { sheet: Sheet; field: FormField } = $props();

  function type(text: string) {
    const { texts } = sheet;
    texts[field] = text;
  }
</script>

{#if sheet.slots[field]}
  <Field label={fieldText(field)} {...notesOf(sheet.slots[field])} test="{sheet.test}-{field}">
    {#snippet children(control)}
      <textarea {...control} rows="4" bind:value={() => sheet.texts[field] ?? '', type}></textarea>
    {/snippet}
  </Field>
{/if}
