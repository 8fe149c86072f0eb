<!-- @component One field of a form that Rust reads. It is drawn only while the form takes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FormField } from '../../generated/office';
  import { t } from '../../i18n';
  import { Button, TextField } from '../../kit';
  import { fieldText, notesOf, type Sheet } from './sheet';

  interface Props {
    sheet: Sheet;
    field: FormField;
    label?: string;
    suffix?: string;
    hint?: string | Snippet;
    locked?: string | Snippet | null;
  }

  let { sheet, field, label, hint, ...rest }: Props = $props();

  let element = $state<HTMLInputElement>();

  const slot = $derived(sheet.slots[field]);
  const readings = $derived(slot?.trouble?.type === 'ambiguous' ? slot.trouble.readings : undefined);

  function type(text: string) {
    const { texts } = sheet;
    texts[field] = text;
  }

  function pick(reading: string) {
    type(reading);
    element?.focus();
  }
</script>

{#snippet question()}
  {t('kit.amount_which')}
  {#each readings ?? [] as reading (reading)}
    <Button size="small" onclick={() => pick(reading)} data-test="{sheet.test}-{field}-reading">{reading}</Button>&ensp;
  {/each}
{/snippet}

{#if slot}
  <TextField
    {...rest}
    {...readings ? {} : notesOf(slot)}
    label={label ?? fieldText(field)}
    hint={readings ? question : hint}
    aria-required={slot.trouble?.type === 'missing' || undefined}
    bind:value={() => sheet.texts[field] ?? slot.offered, type}
    bind:element
    data-test="{sheet.test}-{field}"
  />
{/if}
