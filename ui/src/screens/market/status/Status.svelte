<!-- @component What must be seen at a glance: how long is left, what would happen, and whether I am winning. -->
<script lang="ts">
  import { app } from '../../../backend';
  import type { SessionScreen } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Notice } from '../../../kit';
  import { swapText } from '../terms';
  import Dial from './Dial.svelte';
  import Situation from './Situation.svelte';
  import { standingLines } from './standing';

  /** `at` is a past instant being replayed. */
  let { screen, at }: { screen: SessionScreen; at?: number } = $props();

  const { countdown, progress, asset } = $derived(screen);
  const standing = $derived(standingLines(screen));
  const stale = $derived(!app.live && at === undefined);
</script>

<div class="status card" data-tone={stale ? 'neutral' : (standing?.tone ?? 'neutral')} data-test="status">
  {#if countdown}<Dial {countdown} {progress} {at} {stale} />{/if}
  <div class="part"><Situation {screen} {at} /></div>
  {#if standing}
    <div class="part standing" role="status" data-test="standing">
      <strong>{standing.title}</strong>
      {#each standing.lines as line (line)}<p class="muted">{line}</p>{/each}
    </div>
  {/if}
</div>

{#if progress.suspension}
  <Notice tone="warn" title={t('market.suspended')} data-test="suspension">{progress.suspension.reason}</Notice>
{/if}
{#if asset.special?.type === 'swap'}<p class="muted small" data-test="swap">{swapText(asset.special.swap)}</p>{/if}

<style>
  .status {
    display: flex;
    flex: none;
    align-items: center;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-3);
    min-height: 84px;
    padding-block: var(--space-2);

    &:is([data-tone='bad'], [data-tone='warn'], [data-tone='good']) {
      border-color: color-mix(in srgb, var(--tone) 55%, transparent);
    }
  }

  .part {
    display: grid;
    flex: 1 1 130px;
    align-content: center;
    align-self: stretch;
    min-width: 0;
    grid-template-columns: minmax(0, 1fr);

    &:not(:first-child) {
      padding-left: var(--space-3);
      border-left: 1px solid var(--line);
    }
  }

  .standing strong {
    color: var(--tone);
    font-size: var(--text-lg);
  }
</style>
