<!-- @component A deal's road from the request to the freed guarantee, and where on it the deal stands. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { formatDateTime } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';

  let { deal }: { deal: DealPage } = $props();
</script>

<ol aria-label={t('deals.road')} data-test="road">
  {#each deal.road as { leg, state, at } (leg)}
    <li class={state} aria-current={state === 'current' ? 'step' : undefined} data-test="leg-{leg}">
      <strong>
        {#if state === 'done'}<Check size={13} />{:else if state === 'failed'}<X size={13} />{/if}
        {t(`deals.leg.${leg}`)}
      </strong>
      <span class="muted small">
        {at !== null && state !== 'failed'
          ? formatDateTime(at, deal.label.zone)
          : t(`deals.leg_state.${state}`, { leg })}
      </span>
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
    display: grid;
    flex: 1;
    align-content: start;
    padding-top: 6px;
    border-top: 3px solid var(--line);
    color: var(--muted);
  }

  .done {
    border-color: var(--good);

    & :global(svg) {
      color: var(--good);
    }
  }

  .current {
    border-color: var(--accent);
    color: var(--text);
  }

  .failed {
    border-color: var(--bad);
    color: var(--bad);
  }
</style>
