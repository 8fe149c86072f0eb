<!-- @component A session's day, and the start of each of its stages. -->
<script lang="ts">
  import { clock } from '../../backend';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import GroupTrouble from './GroupTrouble.svelte';
  import type { Sheet } from './sheet';
  import SheetField from './SheetField.svelte';

  let { sheet, zone }: { sheet: Sheet; zone: string } = $props();

  function chooseToday() {
    const { texts } = sheet;
    texts.day = new Date(clock.second).toLocaleDateString('ro-RO', { timeZone: zone });
  }
</script>

{#snippet today()}
  <Button variant="link" size="small" onclick={chooseToday} data-test="{sheet.test}-today">{t('asset.today')}</Button>
{/snippet}

<div class="hours">
  <SheetField {sheet} field="day" hint={today} />
  {#each ['opening', 'free', 'closing', 'end'] as const as field (field)}<SheetField {sheet} {field} />{/each}
</div>
<GroupTrouble {sheet} field="hours" />
<p class="muted small">{t('asset.hours.hint', { zone })}</p>

<style>
  .hours {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(132px, 1fr));
    gap: var(--space-3);
  }
</style>
