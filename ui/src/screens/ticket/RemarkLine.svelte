<!-- @component One sentence of the ticket's, with an icon for its tone and the article behind it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Lock from '@lucide/svelte/icons/lock';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { Cite } from '../rules';
  import type { Remark } from './wording';

  let { remark, lock = false, test }: { remark: Remark; lock?: boolean; test?: string } = $props();

  const ICONS = { good: Check, warn: TriangleAlert, bad: CircleAlert, neutral: null, accent: null };
  const Glyph = $derived(lock ? Lock : ICONS[remark.tone]);
</script>

<div class={['remark small', remark.tone === 'neutral' ? 'muted' : remark.tone]} data-test={test}>
  {#if Glyph}<Glyph size={13} />{/if}
  <div>
    {remark.text}
    {#if remark.citation}<Cite citation={remark.citation} />{/if}
  </div>
</div>

<style>
  .remark {
    display: flex;
    gap: 6px;

    & > :global(svg) {
      margin-top: 2px;
    }
  }
</style>
