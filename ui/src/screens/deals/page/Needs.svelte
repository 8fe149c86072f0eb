<!-- @component All that is still needed to free one guarantee. -->
<script lang="ts">
  import type { Need } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { needText } from '../words';

  let { needs, currency }: { needs: Need[]; currency: string } = $props();
</script>

<div class="small">
  <p class="muted">{t('deals.still_needed')}:</p>
  <ul>
    {#each needs as need, index (index)}<li data-test="need">{needText(need, currency)}</li>{/each}
  </ul>
</div>

<style>
  ul {
    display: grid;
    gap: 2px;
    padding: 2px 0 0 var(--space-4);
    list-style: circle;
  }
</style>
