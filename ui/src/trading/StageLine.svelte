<!-- @component A session's stages with their hours, and how far the present one has run. -->
<script lang="ts">
  import { clock } from '../backend';
  import { formatCountdown } from '../format';
  import type { SessionScreen, StageSpan } from '../generated/desk';
  import { t } from '../i18n';
  import { momentText } from './countdown';

  /** `at` is a past instant being replayed. */
  let { screen, at }: { screen: SessionScreen; at?: number } = $props();

  const { stages, progress, label } = $derived(screen);
  const now = $derived(at ?? progress.suspension?.since ?? clock.second);
  const present = $derived(
    progress.stage === 'closed' ? stages.length : stages.findIndex(({ stage }) => stage === progress.stage),
  );

  function share({ starts, ends }: StageSpan, index: number): number {
    if (index !== present) return Number(index < present);
    return starts === null || ends === null ? 1 : Math.min(1, Math.max(0, (now - starts) / (ends - starts || 1)));
  }

  function hours({ starts, ends }: StageSpan, index: number): string {
    if (starts === null) return '';
    const from = momentText(starts, now, label.zone);
    const isLast = index === stages.length - 1;
    const end = isLast ? (progress.closed_at ?? ends) : null;
    const span = end === null || end < starts ? from : `${from} – ${momentText(end, starts, label.zone)}`;
    if (index !== present || ends === null || isLast) return span;
    return `${span} · ${t('trading.stage_left', { left: formatCountdown(ends - now) })}`;
  }
</script>

<ol aria-label={t('trading.stages')} data-test="stages">
  {#each stages as span, index (span.stage)}
    {@const current = index === present}
    <li aria-current={current ? 'step' : undefined} data-test={current ? 'stage-now' : undefined}>
      <div class="bar"><div style:transform="scaleX({share(span, index).toFixed(3)})"></div></div>
      <p class="truncate"><strong>{t(`trading.stage.${span.stage}`)}</strong> {hours(span, index)}</p>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    gap: 3px;
    padding: 0;
    list-style: none;
  }

  li {
    flex: 1;
    min-width: 0;
    color: var(--muted);
    font-size: var(--text-sm);
  }

  .bar {
    height: 3px;
    margin-bottom: var(--space-1);
    background: var(--line);

    & div {
      height: 100%;
      background: var(--line-control);
      transform-origin: left;
    }
  }

  li[aria-current] {
    color: var(--text);

    & .bar div {
      background: var(--accent);
    }
  }
</style>
