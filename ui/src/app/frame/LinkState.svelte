<!-- @component The connection's state with its round trip, and the exchange's clock. -->
<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { app, clock } from '../../backend';
  import { formatClock } from '../../format';
  import { t } from '../../i18n';
  import { Badge } from '../../kit';
  import { EXCHANGE_ZONE } from '../zone';

  const SLOW_MS = 300;

  const status = $derived(app.connection?.status);
  const unconfirmed = $derived(app.connection?.unconfirmed ?? 0);
</script>

{#if unconfirmed > 0 && !app.live}
  <Badge tone="warn" data-test="unconfirmed-count">{t('app.unconfirmed', { count: unconfirmed })}</Badge>
{/if}
{#if status?.type === 'live'}
  {@const slow = status.round_trip_ms >= SLOW_MS}
  <span class={['row', slow ? 'warn' : 'muted']} title={t('app.round_trip')} data-live data-test="link-state">
    <span class="dot" data-tone={slow ? 'warn' : 'good'}></span>
    <span>
      {t(slow ? 'app.status.slow' : 'app.status.live')}
      <span class="trip">· {Math.max(1, status.round_trip_ms)} ms</span>
    </span>
  </span>
{:else if status}
  <span class={['row', status.type === 'stale' ? 'bad' : 'muted']} data-test="link-state">
    <Unplug size={14} />{t(`app.status.${status.type}`)}
  </span>
{/if}
{#if app.me}
  <b title={t('app.clock')} data-at={clock.second} data-test="exchange-clock">
    {formatClock(clock.second, EXCHANGE_ZONE)}
  </b>
{/if}

<style>
  .row {
    gap: 6px;
  }

  .dot {
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--tone);
  }

  /* So that the bar does not shift when 9 ms becomes 10. */
  .trip {
    display: inline-block;
    min-width: 3.8em;
  }

  @media (max-width: 1100px) {
    .trip {
      display: none;
    }
  }
</style>
