<!-- @component A calendar day, typed day first. A native date input follows the system, which may put the month first. -->
<script lang="ts">
  import { t } from '../i18n';
  import { readDay, writeDay } from './day';
  import TextField from './TextField.svelte';
  import type { Labelled } from './types';

  interface Props extends Labelled {
    /** "2026-03-05"; "" while the box is empty; null while it holds something that is not a day. */
    value: string | null;
    'data-test'?: string;
  }

  let { value = $bindable(), error, ...rest }: Props = $props();

  let typed = $state('');
  let editing = $state(false);

  const text = $derived(value === null || value === readDay(typed) ? typed : writeDay(value));

  function type(next: string) {
    typed = next;
    value = next.trim() === '' ? '' : readDay(next);
  }
</script>

<TextField
  {...rest}
  error={value === null && !editing ? t('kit.day_unreadable') : error}
  placeholder={t('kit.day_pattern')}
  bind:value={() => text, type}
  onfocus={() => (editing = true)}
  onblur={() => (editing = false)}
/>
