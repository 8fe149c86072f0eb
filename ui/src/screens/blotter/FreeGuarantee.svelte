<!-- @component The firm's free guarantee in the shown asset's currency. A click shows the other currencies. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { route, useCommands } from '../../app';
  import { watchDesk } from '../../backend/desk';
  import { formatMoney } from '../../format';
  import type { Currency } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Dialog } from '../../kit';
  import { isNegative } from '../../trading';

  const summary = watchDesk(() => ({ type: 'summary' }));
  const shown = watchDesk(() => (route.param ? { type: 'label', asset: route.param } : null));
  const free = $derived(summary.current?.free ?? []);

  /** Of the last asset shown. */
  let currency = $state<Currency>();
  $effect(() => {
    if (shown.current) currency = shown.current.currency;
  });

  const main = $derived(free.find((one) => one.currency === currency) ?? free[0]);
  const all = $derived(free.map((one) => formatMoney(one.amount, one.currency)).join('\n'));
  let opened = $state(false);

  useCommands(() =>
    main
      ? [{ id: 'free-guarantee', label: t('blotter.free'), group: t('app.group.general'), run: () => (opened = true) }]
      : [],
  );
</script>

{#if main}
  <button title={all} aria-haspopup="dialog" onclick={() => (opened = true)} data-test="free-guarantee">
    <span class="muted small">{t('blotter.free')}</span>
    <strong class:bad={isNegative(main.amount)}>
      {formatMoney(main.amount, main.currency)}
      {#if free.length > 1}<ChevronDown size={12} />{/if}
    </strong>
  </button>
{/if}

{#if opened}
  <Dialog title={t('blotter.free')} size="small" onclose={() => (opened = false)} data-test="free-guarantees">
    <dl class="facts">
      {#each free as { currency, amount } (currency)}
        <dt>{currency}</dt>
        <dd><strong>{formatMoney(amount, currency)}</strong></dd>
      {/each}
    </dl>
    <p class="muted small">{t('blotter.free.hint')}</p>
  </Dialog>
{/if}

<style>
  button {
    display: flex;
    align-items: baseline;
    gap: 0 6px;
    padding: 2px var(--space-1);
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }

  p {
    white-space: normal;
  }

  @media (max-width: 1600px) {
    button {
      flex-direction: column;
      align-items: flex-end;
      line-height: 1.2;
    }

    span {
      font-size: var(--text-xs);
    }
  }
</style>
