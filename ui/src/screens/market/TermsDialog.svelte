<!-- @component An asset's terms in full. -->
<script lang="ts">
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Dialog } from '../../kit';
  import { AssetNotices } from '../deals';
  import { Cite } from '../rules';
  import { termLines } from './terms';

  let { screen, onclose }: { screen: SessionScreen; onclose: () => void } = $props();
</script>

<Dialog title="{screen.label.product} · {screen.label.id}" size="large" {onclose} data-test="terms">
  <dl class="facts">
    {#each termLines(screen) as [name, value, citation] (name)}
      <dt>{t(name)}</dt>
      <dd>
        {value}
        {#if citation}<Cite {citation} />{/if}
      </dd>
    {/each}
  </dl>
  <AssetNotices asset={screen.label.id} />
</Dialog>

<style>
  dl.facts {
    row-gap: 6px;

    & dd {
      overflow-wrap: anywhere;
      text-align: left;
    }
  }
</style>
