<!-- @component Why the rules refuse a step, with the article. -->
<script lang="ts">
  import { dealFaultText } from '../../../app';
  import type { AssetLabel } from '../../../generated/desk';
  import type { DealRefusal } from '../../../generated/rules';
  import { Cite } from '../../rules';

  let { refusal, label = null }: { refusal: DealRefusal; label?: AssetLabel | null } = $props();
</script>

<div>
  {dealFaultText(refusal.fault, label)}
  {#if refusal.citation}<Cite citation={refusal.citation} />{/if}
</div>
