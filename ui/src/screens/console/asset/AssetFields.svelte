<!-- @component Every field of an asset, in parts that another form can also take one by one. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import HoursFields from '../HoursFields.svelte';
  import { sheetOf, type PartProps } from './draft';
  import ExchangePart from './ExchangePart.svelte';
  import FuelPart from './FuelPart.svelte';
  import Part from './Part.svelte';
  import ProcedurePart from './ProcedurePart.svelte';
  import SwapPart from './SwapPart.svelte';
  import TermsPart from './TermsPart.svelte';

  let { draft = $bindable(), form }: PartProps = $props();
</script>

<ProcedurePart bind:draft {form} />
<TermsPart bind:draft {form} />
{#if !form.slots.nature?.trouble}
  {#if form.slots.stations}<FuelPart bind:draft {form} />{/if}
  {#if form.slots.offered}<SwapPart bind:draft {form} />{/if}
{/if}
<ExchangePart bind:draft {form} />
<Part title={t('asset.part.hours')} note={t(form.hours_stated ? 'asset.hours.stated' : 'asset.hours.suggested')}>
  <HoursFields sheet={sheetOf(draft, form)} zone={form.zone} />
</Part>
