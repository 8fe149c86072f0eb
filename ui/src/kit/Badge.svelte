<!-- @component A word or two of state. The words carry the meaning; the tone only repeats it. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Icon, Tone } from './types';

  interface Props extends HTMLAttributes<HTMLSpanElement> {
    tone?: Tone;
    icon?: Icon;
  }

  let { tone = 'neutral', icon: Glyph, children, ...rest }: Props = $props();
</script>

<span {...rest} data-tone={tone}>
  {#if Glyph}<Glyph size={12} />{/if}
  {@render children?.()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    padding: 0 7px;
    border-radius: var(--radius-sm);
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 550;
    line-height: 19px;
    white-space: nowrap;
  }
</style>
