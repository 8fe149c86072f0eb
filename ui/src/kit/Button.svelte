<!-- @component Fires once for a double click or a held key, and not again until the promise from `onclick` settles. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Kbd from './Kbd.svelte';
  import { ignoreHeldEnter, OneAtATime } from './once.svelte';
  import type { Icon } from './types';

  interface Props extends Omit<HTMLButtonAttributes, 'onclick' | 'onkeydown'> {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger' | 'link';
    size?: 'small' | 'medium' | 'large';
    icon?: Icon;
    /** Names a button that shows only its icon. */
    label?: string;
    /** The key that does the same. It is only shown: the screen listens for it. */
    keys?: string;
    wide?: boolean;
    busy?: boolean;
    /** Every click counts, as on a price stepper. Never for a button that sends. */
    repeatable?: boolean;
    onclick?: (event: MouseEvent) => unknown;
  }

  let {
    variant = 'secondary',
    size = 'medium',
    type = 'button',
    icon: Glyph,
    label,
    keys,
    wide = false,
    busy = false,
    repeatable = false,
    onclick,
    children,
    class: extraClass,
    ...rest
  }: Props = $props();

  const action = new OneAtATime();
  const waiting = $derived(busy || action.busy);

  function click(event: MouseEvent) {
    if (repeatable) onclick?.(event);
    else if (waiting || event.detail > 1) event.preventDefault();
    else if (onclick) void action.run(() => onclick(event));
  }
</script>

<!-- A waiting button is not `disabled`, which would take the keyboard's focus away from it. -->
<button
  aria-label={label}
  title={label}
  {...rest}
  {type}
  class={[{ wide, square: !children }, extraClass]}
  data-variant={variant}
  data-size={size}
  aria-disabled={waiting || undefined}
  onclick={click}
  onkeydown={repeatable ? undefined : ignoreHeldEnter}
>
  {#if Glyph}<Glyph size={size === 'large' ? 16 : 14} />{/if}
  {#if children}<span>{@render children()}</span>{/if}
  {#if keys}<Kbd {keys} />{/if}
</button>

<style>
  button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    max-width: 100%;
    min-height: var(--height);
    padding: 2px var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    line-height: 1.25;
  }

  [data-size='small'] {
    --height: 24px;
    padding-inline: var(--space-2);
    font-size: var(--text-sm);
  }

  [data-size='large'] {
    --height: 40px;
    font-size: 14px;
  }

  .wide {
    flex: 0 1 auto;
    width: 100%;
  }

  .square {
    min-width: var(--height);
    padding: 0;
  }

  [data-variant='secondary'],
  [data-variant='danger'] {
    border-color: var(--line-strong);
    background: var(--raised);
  }

  [data-variant='ghost'] {
    color: var(--muted);
  }

  [data-variant='secondary']:hover:enabled,
  [data-variant='ghost']:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }

  [data-variant='primary'] {
    background: var(--accent);
    color: var(--on-solid);
    font-weight: 600;
  }

  [data-variant='primary']:hover:enabled {
    background: var(--accent-hover);
  }

  [data-variant='danger'] {
    color: var(--bad);
  }

  [data-variant='danger']:hover:enabled {
    border-color: var(--bad);
    background: var(--bad-soft);
  }

  [data-variant='link'] {
    min-height: 0;
    padding: 0;
    border: 0;
    color: var(--accent);
    font-weight: inherit;
    text-align: left;
  }

  [data-variant='link']:hover:enabled {
    text-decoration: underline;
  }

  button:disabled {
    color: var(--muted);
    cursor: not-allowed;
  }

  button:disabled:not([data-variant='link'], [data-variant='ghost']) {
    border-color: var(--line);
    background: var(--hover);
  }

  [aria-disabled='true'] {
    cursor: progress;
  }
</style>
