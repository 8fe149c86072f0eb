<!-- @component A countdown in a list: the time left, Δt marked as such, or an outcry's call. -->
<script lang="ts">
  import { app, clock } from '../backend';
  import { formatCountdown } from '../format';
  import type { Countdown } from '../generated/desk';
  import { t } from '../i18n';
  import { callOf, isDeltaT, timeLeft } from './countdown';

  let { countdown }: { countdown: Countdown } = $props();

  const decides = $derived(isDeltaT(countdown) || countdown.calls !== null);
  const now = $derived(decides ? clock.now : clock.second);
  const call = $derived(callOf(countdown, now));
  const left = $derived(formatCountdown(timeLeft(countdown, now)));
</script>

{#if !app.live}
  <span class="muted">–:––</span>
{:else if countdown.frozen_at !== null}
  <span class="warn">{t('trading.suspended')}</span>
{:else if call}
  <strong class="warn">{t(`trading.call.${call}`)}</strong>
{:else if decides}
  <strong class="warn">{isDeltaT(countdown) ? `Δt ${left}` : left}</strong>
{:else}
  <span class="muted">{left}</span>
{/if}
