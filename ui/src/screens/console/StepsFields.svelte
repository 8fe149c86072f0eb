<!-- @component An auction's three steps. -->
<script lang="ts">
  import GroupTrouble from './GroupTrouble.svelte';
  import type { Sheet } from './sheet';
  import SheetField from './SheetField.svelte';

  let { sheet, suffix, finalLocked }: { sheet: Sheet; suffix?: string; finalLocked?: string } = $props();
</script>

<div class="steps">
  <SheetField {sheet} field="main_step" {suffix} />
  <SheetField {sheet} field="reserve_step" {suffix} />
  <SheetField {sheet} field="final_step" {suffix} locked={finalLocked} />
</div>
<GroupTrouble {sheet} field="steps" />

<style>
  .steps {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
  }
</style>
