<!-- @component What stands in for a list that is empty, still loading or failed. -->
<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Inbox from '@lucide/svelte/icons/inbox';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { t } from '../i18n';
  import Button from './Button.svelte';
  import type { Icon } from './types';

  interface Props {
    state: 'empty' | 'loading' | 'failed';
    title?: string;
    /** Why it is so, or what to do next. */
    detail?: string;
    icon?: Icon;
    onretry?: () => unknown;
    /** The way out, such as a button that adds the first item. */
    children?: Snippet;
  }

  let { state, title, detail, icon, onretry, children }: Props = $props();

  const ICONS = { empty: Inbox, loading: Hourglass, failed: TriangleAlert };
  const Glyph = $derived(icon ?? ICONS[state]);
</script>

<div role={state === 'failed' ? 'alert' : 'status'} data-test="list-{state}">
  <span class={state === 'failed' ? 'bad' : 'muted'}><Glyph size={20} /></span>
  <p class="title">{title ?? t(`kit.${state}`)}</p>
  {#if detail}<p class="muted small">{detail}</p>{/if}
  {#if state === 'failed' && onretry}<Button size="small" onclick={onretry}>{t('kit.retry')}</Button>{/if}
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: var(--space-4);
    text-align: center;
  }

  p {
    max-width: 52ch;
  }

  .title {
    font-weight: 500;
  }
</style>
