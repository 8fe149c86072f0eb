<!-- @component The sessions and days off of a month, and their export to a calendar of one's own. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Download from '@lucide/svelte/icons/download';
  import { ringName } from '../../../app';
  import { app } from '../../../backend';
  import { exportCalendar, watchDeals } from '../../../backend/deals';
  import { formatWeekday } from '../../../format';
  import { RING_NAMES } from '../../../generated/rings';
  import type { Currency } from '../../../generated/rules';
  import { locale, t } from '../../../i18n';
  import { Button, ListState, Segmented, Select } from '../../../kit';
  import { capitalised, saveFile } from '../../office';
  import StepDialog from '../step/StepDialog.svelte';
  import Day from './Day.svelte';

  let months = $state(0);
  let chosenRing = $state('');
  /** The country, by its currency, for which a day off is being added. */
  let adding = $state<Currency>();

  const ring = $derived(chosenRing || null);
  const shown = watchDeals(() => ({ type: 'calendar', months, ring }));
  const month = $derived(shown.current);
  const title = $derived(
    month && new Date(month.first).toLocaleDateString(locale(), { month: 'long', year: 'numeric', timeZone: 'UTC' }),
  );

  function save() {
    const mark = app.connection?.venue.practice ? `${t('alert.practice')} · ` : '';
    return saveFile(() => exportCalendar(ring, app.venueKey, mark));
  }
</script>

<div class="toolbar row wrap">
  <Button
    icon={ChevronLeft}
    label={t('calendar.previous')}
    repeatable
    onclick={() => months--}
    data-test="month-previous"
  />
  <Button icon={ChevronRight} label={t('calendar.next')} repeatable onclick={() => months++} data-test="month-next" />
  <Button onclick={() => (months = 0)}>{t('asset.today')}</Button>
  <h2 class="grow" aria-live="polite" data-test="month">{title ? capitalised(title) : t('calendar.title')}</h2>
  <Select
    label={t('office.ring')}
    hideLabel
    options={[
      { value: '', label: t('calendar.all_rings') },
      ...Object.keys(RING_NAMES).map((value) => ({ value, label: ringName(value) })),
    ]}
    bind:value={chosenRing}
    data-test="calendar-ring"
  />
  {#if app.is('coordinator')}
    <Button disabled={!app.live} onclick={() => (adding = month?.currencies[0])} data-test="add-day-off">
      {t('deals.step.add_day_off')}
    </Button>
  {/if}
  <Button icon={Download} onclick={save} data-test="export-calendar">{t('calendar.export')}</Button>
</div>

{#if month}
  <!-- It scrolls, so the keyboard must be able to reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="month grow" role="region" aria-label={t('calendar.title')} tabindex="0">
    <table data-test="calendar">
      <thead>
        <tr>
          {#each month.weeks[0] ?? [] as { date, weekend } (date)}
            <th scope="col" class:weekend>{formatWeekday(Date.parse(date), 'UTC')}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each month.weeks as week (week[0]?.date)}
          <tr>
            {#each week as day (day.date)}<Day {day} today={day.date === month.today} />{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if adding}
    {@const currency = adding}
    <StepDialog
      command={{ type: 'set_day_off', currency, date: month.today, off: true }}
      onclose={() => (adding = undefined)}
    >
      <Segmented
        label={t('calendar.country')}
        options={month.currencies.map((value) => ({ value, label: t(`calendar.country.${value}`) }))}
        bind:value={() => currency, (chosen) => (adding = chosen)}
        data-test="day-off-country"
      />
    </StepDialog>
  {/if}
{:else}
  <ListState state={shown.error ? 'failed' : 'loading'} detail={shown.error} />
{/if}

<style>
  .month {
    padding-inline: 1px;
    overflow: auto;
    outline-offset: -2px;
  }

  table {
    height: 100%;
    table-layout: fixed;
  }

  .weekend {
    width: 9%;
  }
</style>
