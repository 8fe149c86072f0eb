<!-- @component Every field of an asset, in parts that another form can also take one by one. -->
<script lang="ts">
  import { t } from '../../../i18n';
  import HoursFields from '../HoursFields.svelte';
  import DealPart from './DealPart.svelte';
  import { sheetOf, type PartProps } from './draft';
  import ExchangePart from './ExchangePart.svelte';
  import GoodsParts from './GoodsParts.svelte';
  import Part from './Part.svelte';
  import ProcedurePart from './ProcedurePart.svelte';

  let { draft = $bindable(), form }: PartProps = $props();
</script>

<ProcedurePart bind:draft {form} />
<GoodsParts bind:draft {form} />
<DealPart bind:draft {form} />
<ExchangePart bind:draft {form} />
<Part title={t('asset.part.hours')} note={t(form.hours_stated ? 'asset.hours.stated' : 'asset.hours.suggested')}>
  <HoursFields sheet={sheetOf(draft, form)} zone={form.zone} />
</Part>
