<!-- @component Ticks some of the rings. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { t } from '../../i18n';
  import { Checkbox } from '../../kit';
  import { toggled } from './toggled';

  let { among, chosen = $bindable() }: { among: string[]; chosen: string[] } = $props();
</script>

<div class="row wrap" role="group" aria-label={t('office.rings')}>
  {#each among as ring (ring)}
    <Checkbox
      label={ringName(ring)}
      checked={chosen.includes(ring)}
      onchange={(on) => (chosen = toggled(chosen, ring, on))}
      data-test="ring-{ring}"
    />
  {/each}
</div>

<style>
  div {
    column-gap: var(--space-4);
  }
</style>
