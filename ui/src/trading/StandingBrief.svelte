<!-- @component Where an order stands, in a word or two. -->
<script lang="ts">
  import { app } from '../backend';
  import type { AssetLabel, Standing } from '../generated/desk';
  import { standingBrief } from './words';

  let { standing, label }: { standing: Standing; label: AssetLabel } = $props();

  const brief = $derived(standingBrief(standing, label));
</script>

<span class={brief.tone === 'neutral' || !app.live ? 'muted' : brief.tone}>{brief.text}</span>
