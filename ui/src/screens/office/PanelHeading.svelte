<!-- @component The top of a panel: what it is about, a line below, and the way to close it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../../i18n';
  import { Button } from '../../kit';

  let { title, onclose, children }: { title: string; onclose?: () => void; children: Snippet } = $props();
</script>

<div>
  <div class="row spread">
    <h2>{title}</h2>
    {#if onclose}<Button variant="ghost" size="small" icon={X} label={t('kit.close')} onclick={onclose} />{/if}
  </div>
  <p class="row wrap muted">{@render children()}</p>
</div>
