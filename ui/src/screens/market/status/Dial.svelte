<!-- @component The deadline that matters most, large, on the exchange's clock. -->
<script lang="ts">
  import { app, clock } from '../../../backend';
  import { formatCountdown } from '../../../format';
  import type { Countdown } from '../../../generated/desk';
  import type { Progress } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { isDeltaT, shareLeft, timeLeft } from '../../../trading';

  const LAST_SECONDS_MS = 10_000;
  const LAST_MINUTES_MS = 300_000;
  /** Saving a command to disk, before it leaves. */
  const SENDING_MS = 50;

  interface Props {
    countdown: Countdown;
    progress: Progress;
    at?: number;
    stale: boolean;
  }

  let { countdown, progress, at, stale }: Props = $props();

  const running = $derived(at === undefined && !stale && countdown.frozen_at === null);
  const isNear = $derived(running && timeLeft(countdown, clock.second) < LAST_MINUTES_MS);
  const now = $derived(at ?? (isNear ? clock.now : clock.second));
  const left = $derived(timeLeft(countdown, now));
  const share = $derived(shareLeft(countdown, now));

  const status = $derived(app.connection?.status);
  const tooLate = $derived(
    running && countdown.kind !== 'start' && status?.type === 'live' && left <= status.round_trip_ms / 2 + SENDING_MS,
  );

  const tone = $derived.by(() => {
    if (!running || countdown.kind === 'start') return 'neutral';
    if (left <= LAST_SECONDS_MS && !countdown.calls) return 'bad';
    return isNear || isDeltaT(countdown) ? 'warn' : 'neutral';
  });

  const caption = $derived.by(() => {
    if (stale) return t('market.stale');
    if (countdown.frozen_at !== null) return t('market.clock_stopped');
    if (tooLate) return t('market.too_late');
    if (countdown.kind === 'quiet' && countdown.calls) return t('trading.countdown.auction');
    return t(`trading.countdown.${countdown.kind}`, {
      stage: progress.stage,
      restarts: progress.delta_t?.restarts ?? 0,
    });
  });
</script>

<div class="dial" role="timer" data-tone={tone}>
  {#if share !== null && !stale}
    <svg viewBox="0 0 52 52" aria-hidden="true">
      <circle cx="26" cy="26" r="22" />
      <circle class="left" cx="26" cy="26" r="22" pathLength="200" stroke-dasharray="{Math.ceil(share * 200)} 200" />
    </svg>
  {/if}
  <div>
    <strong data-test="countdown">{stale ? '–:––' : formatCountdown(left)}</strong>
    <p class={['small', tooLate ? 'bad' : 'muted']} data-test="countdown-caption">{caption}</p>
  </div>
</div>

<style>
  .dial {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
  }

  svg {
    width: 52px;
    transform: rotate(-90deg);
  }

  circle {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 6;
  }

  .left {
    stroke: var(--tone);
  }

  strong {
    display: block;
    color: var(--tone);
    font-size: var(--text-hero);
    letter-spacing: -0.02em;
    line-height: 1;
  }

  p {
    width: 136px;
    line-height: 1.25;
  }
</style>
