<!-- @component The slider over a finished session, which shows it as this firm saw it at the time. -->
<script lang="ts">
  import { formatClock } from '../../../format';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';

  /** `step` is null at the end. */
  let { steps, zone, step = $bindable() }: { steps: number[]; zone: string; step: number | null } = $props();

  const last = $derived(steps.length - 1);
  const time = $derived(formatClock(steps[step ?? last] ?? 0, zone));
</script>

<label class="row small">
  <Badge tone={step === null ? 'neutral' : 'accent'}>{t('market.replay')}</Badge>
  <input
    class="grow"
    type="range"
    min="0"
    max={last}
    aria-valuetext={time}
    bind:value={() => step ?? last, (next) => (step = next >= last ? null : next)}
    data-test="replay"
  />
  <span data-test="replay-time">{time}</span>
</label>
