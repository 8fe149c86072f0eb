<!-- @component The time left until a term, or that it is past. -->
<script lang="ts">
  import { clock } from '../../backend';
  import { formatCountdown, formatDateTime } from '../../format';
  import { t } from '../../i18n';

  interface Props {
    at: number;
    zone: string;
    /** Also gives the date and the time. */
    dated?: boolean;
  }

  let { at, zone, dated = false }: Props = $props();

  const DAY_MS = 24 * 60 * 60 * 1000;

  const left = $derived(at - clock.second);
  const date = $derived(formatDateTime(at, zone));
</script>

<span class="due" title={date} data-test="due">
  {#if left > 0}<strong class:warn={left <= DAY_MS}>{t('deals.left', { left: formatCountdown(left) })}</strong>
  {:else}<strong class="bad">{t('deals.overdue')}</strong>{/if}
  {#if dated}<span class="muted">· {date}</span>{/if}
</span>

<style>
  .due {
    white-space: nowrap;
  }
</style>
