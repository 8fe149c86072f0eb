<!-- @component A message in its place on the screen. Each tone has its own icon, so colour never speaks alone. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import OctagonAlert from '@lucide/svelte/icons/octagon-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    tone?: Tone;
    title?: string;
    children?: Snippet;
    actions?: Snippet;
    'data-test'?: string;
  }

  let { tone = 'neutral', title, children, actions, 'data-test': test }: Props = $props();

  const ICONS: Record<Tone, Icon> = {
    neutral: Info,
    accent: Info,
    good: CircleCheck,
    warn: TriangleAlert,
    bad: OctagonAlert,
  };
  const Glyph = $derived(ICONS[tone]);
</script>

<div class="notice" role={tone === 'bad' ? 'alert' : 'status'} data-tone={tone} data-test={test}>
  <Glyph size={16} />
  <div class="words grow">
    {#if title}<strong>{title}</strong>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }

  .notice > :global(svg) {
    margin-top: 1px;
    color: var(--tone);
  }

  .words {
    overflow-wrap: anywhere;
  }

  strong {
    display: block;
    color: var(--tone);
  }

  .actions {
    flex: none;
    align-self: flex-start;
    margin: -3px -6px -3px 0;
  }
</style>
