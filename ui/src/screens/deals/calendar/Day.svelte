<!-- @component One day of the calendar: its sessions, and the countries in which it is a day off. -->
<script lang="ts">
  import { go } from '../../../app';
  import { app } from '../../../backend';
  import { formatDay, formatTime } from '../../../format';
  import type { CalendarDay } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button } from '../../../kit';
  import { ringText } from '../../../trading';
  import StepButton from '../step/StepButton.svelte';

  let { day, today }: { day: CalendarDay; today: boolean } = $props();

  const MOST_SHOWN = 3;

  let unfolded = $state(false);

  const { date, sessions } = $derived(day);
  const shown = $derived(unfolded || sessions.length <= MOST_SHOWN + 1 ? sessions : sessions.slice(0, MOST_SHOWN));
</script>

<td class:off={day.weekend || !day.in_month} aria-current={today ? 'date' : undefined} data-test="day-{date}">
  <p class={['number', { muted: !day.in_month }]}>
    {Number(date.slice(-2))}
    {#if today}<span class="accent small">{t('asset.today')}</span>{/if}
  </p>
  {#each day.holidays as currency (currency)}
    <p class="warn small">{t('calendar.holiday', { country: t(`calendar.country.${currency}`) })}</p>
  {/each}
  {#each day.added as currency (currency)}
    {@const text = t('calendar.added', { country: t(`calendar.country.${currency}`) })}
    <div class="warn small">{text}</div>
    {#if app.is('coordinator')}
      <StepButton
        command={{ type: 'set_day_off', currency, date, off: false }}
        about="{formatDay(date)} · {text}"
        variant="link"
      />
    {/if}
  {/each}
  {#each shown as { label, starts, cancelled } (label.id)}
    <button
      class="truncate small"
      title="{label.product} · {label.id} · {ringText(label)}"
      onclick={() => go(app.is('coordinator') ? 'console' : 'market', label.id)}
      data-test="sitting"
    >
      <span class="muted">{cancelled ? t('market.cancelled') : formatTime(starts, label.zone)}</span>
      {label.product}
    </button>
  {/each}
  {#if shown.length < sessions.length}
    <Button variant="link" size="small" onclick={() => (unfolded = true)}>
      {t('calendar.more', { count: sessions.length - shown.length })}
    </Button>
  {/if}
</td>

<style>
  td {
    height: 72px;
    padding: var(--space-1) 6px;
    border: 1px solid var(--line);
    vertical-align: top;
  }

  .off {
    background: var(--panel);
  }

  [aria-current] {
    box-shadow: inset 0 2px var(--accent);
  }

  .number {
    font-weight: 600;
  }

  button {
    display: block;
    width: 100%;
    margin-top: 2px;
    padding: 2px 6px;
    border: 0;
    border-radius: var(--radius-sm);
    background: var(--accent-soft);
    color: inherit;
    text-align: left;
    cursor: pointer;

    &:hover {
      background: var(--hover);
    }
  }
</style>
