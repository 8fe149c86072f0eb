<!-- @component One session in the list: what it is, its stage and time left, and where the firm stands in it. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { formatDate, formatTime } from '../../../format';
  import type { SessionRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { steady } from '../../../kit';
  import { priceText, quantityText, ringText, StandingBrief, TimeLeft } from '../../../trading';

  interface Props {
    row: SessionRow;
    place: string;
    chosen: boolean;
    watched: boolean;
    onclick: () => void;
  }

  let { row, place, chosen, watched, onclick }: Props = $props();

  const { label, countdown, standing } = $derived(row);
  const detail = $derived(
    [
      row.group === 'running' ? t(`market.stage.${row.stage}`) : null,
      ringText(label),
      row.quantity && quantityText(row.quantity, label),
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<button
  type="button"
  aria-current={chosen || undefined}
  title="{label.product} · {label.id} · {t(`trading.kind.${label.kind}`)}"
  use:steady={place}
  {onclick}
  data-test="session-row"
>
  <span class="row">
    <strong class="truncate">{label.product}</strong>
    {#if watched}<span class="star" role="img" aria-label={t('market.filter.watched')}><Star size={11} /></span>{/if}
    <span class="end">
      {#if row.group === 'later'}<span class="muted">{formatDate(row.starts, label.zone)}</span>
      {:else if row.group === 'today' && countdown?.kind === 'start'}<span class="muted">
          {t('market.starts_at', { time: formatTime(row.starts, label.zone) })}
        </span>
      {:else if countdown}<TimeLeft {countdown} />
      {:else}<span class="muted">{t(row.cancelled ? 'market.cancelled' : 'market.stage.closed')}</span>{/if}
    </span>
  </span>
  <span class="row small">
    <span class="muted truncate">{detail}</span>
    <span class="end" data-test="session-standing">
      {#if standing}<StandingBrief {standing} {label} />
      {:else if row.announced}<span class="muted">{priceText(row.announced, label)}</span>{/if}
    </span>
  </span>
</button>

<style>
  button {
    display: block;
    width: 100%;
    height: var(--row-height);
    padding: 0 var(--space-3);
    outline-offset: -2px;
    text-align: left;

    &:hover {
      background: var(--hover);
    }

    &[aria-current] {
      background: var(--accent-soft);
      box-shadow: inset 2px 0 var(--accent);
    }
  }

  .row {
    gap: var(--space-1);
  }

  .star :global(svg) {
    color: var(--warn);
    fill: currentColor;
    vertical-align: 0;
  }

  .end {
    margin-left: auto;
    padding-left: var(--space-1);
    white-space: nowrap;
  }
</style>
