<!-- @component What is traded, with the further fields of fuel cards or of a swap. -->
<script lang="ts">
  import type { PartProps } from './draft';
  import FuelPart from './FuelPart.svelte';
  import SwapPart from './SwapPart.svelte';
  import TermsPart from './TermsPart.svelte';

  let { draft = $bindable(), form }: PartProps = $props();
</script>

<TermsPart bind:draft {form} />
{#if !form.slots.nature?.trouble}
  {#if form.slots.stations}<FuelPart bind:draft {form} />{/if}
  {#if form.slots.offered}<SwapPart bind:draft {form} />{/if}
{/if}
