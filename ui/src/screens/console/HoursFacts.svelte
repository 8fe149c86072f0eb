<!-- @component A schedule as the exchange will keep it. -->
<script lang="ts">
  import { formatDate, formatWeekday } from '../../format';
  import type { Schedule } from '../../generated/rules';
  import { momentText } from '../../trading';
  import { fieldText } from './sheet';

  let { schedule, zone }: { schedule: Schedule; zone: string } = $props();

  const start = $derived(schedule.opening ?? schedule.free);
</script>

<dl class="facts" data-test="hours-facts">
  <dt>{fieldText('day')}</dt>
  <dd>{formatWeekday(start, zone)}, {formatDate(start, zone)}</dd>
  {#each ['entry_deadline', 'opening', 'free', 'closing', 'end'] as const as field (field)}
    {@const at = schedule[field]}
    {#if at !== null}
      <dt>{fieldText(field)}</dt>
      <dd data-test="hours-{field}">{momentText(at, start, zone)}</dd>
    {/if}
  {/each}
</dl>
