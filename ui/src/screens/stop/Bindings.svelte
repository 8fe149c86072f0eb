<!-- @component Every order that can still lead to a trade, and why a stop did not end it. -->
<script lang="ts">
  import { Attempt, go, outcomeText, route } from '../../app';
  import { act, app } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { liftStop, stopEverything } from '../../backend/stop';
  import type { Binding } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button, Dialog, ListState, Notice } from '../../kit';
  import { clientText, NONE, priceText, quantityText } from '../../trading';
  import { EVERYTHING } from '../blotter/filter';
  import { loggedText, orderKey } from '../blotter/words';
  import { Cite } from '../rules';

  let { onclose }: { onclose: () => void } = $props();

  const summary = watchDesk(() => ({ type: 'summary' }));
  const bindings = watchDesk(() => ({ type: 'bindings' }));
  const inFlight = watchDesk(() => ({ type: 'activity', filter: { ...EVERYTHING, unconfirmed: true } }));
  const stopped = $derived(summary.current?.stopped ?? false);
  const unconfirmed = $derived(inFlight.current?.lines ?? []);
  const isWithdrawing = ({ line }: Binding) => line.order.owner?.unconfirmed?.type === 'withdraw';
  const someLeft = $derived(bindings.current?.some((it) => it.why.type === 'withdrawable' && !isWithdrawing(it)));

  const doing = new Attempt();
  let askingForFirm = $state(false);
  let firmFault = $state<string | null>(null);

  function causeText(binding: Binding): string {
    if (isWithdrawing(binding)) return t('stop.why.withdrawing');
    const { why, line } = binding;
    return t(`stop.why.${why.type}`, { broker: line.order.owner?.broker_name ?? '', status: line.order.status });
  }

  async function haltFirm() {
    askingForFirm = false;
    await doing.run(async () => (firmFault = outcomeText(await act({ type: 'halt' }))));
  }

  async function lift() {
    if (await doing.run(liftStop)) onclose();
  }

  function open(asset: string) {
    go('market', asset);
    onclose();
  }
</script>

<div class="plain">
  <Dialog title={t(stopped ? 'stop.stopped' : 'stop.bindings')} size="large" {onclose} data-test="bindings">
    {#if stopped}<p>{t('stop.done')}</p>{/if}
    {#if !app.live}<Notice tone="bad" data-test="bindings-stale">{t('stop.stale', { stopped })}</Notice>{/if}
    {#if unconfirmed.length > 0}
      <Notice tone="warn" title={t('stop.unconfirmed')} data-test="bindings-unconfirmed">
        {#each unconfirmed as line (line.id)}<p>{line.label?.product ?? line.asset} · {loggedText(line)}</p>{/each}
      </Notice>
    {/if}
    {#if bindings.error}
      <ListState state="failed" detail={bindings.error} />
    {:else if !bindings.current}
      <ListState state="loading" />
    {:else if bindings.current.length === 0}
      <ListState state="empty" title={t('stop.none')} />
    {:else}
      <table>
        <caption class="eyebrow">{t('stop.count', { count: bindings.current.length })}</caption>
        <thead>
          <tr>
            <th>{t('blotter.asset')}</th>
            <th>{t('blotter.side')}</th>
            <th class="figure">{t('stop.remainder')}</th>
            <th class="figure">{t('blotter.price')}</th>
            <th>{t('stop.why')}</th>
          </tr>
        </thead>
        <tbody>
          {#each bindings.current as binding (orderKey(binding.line))}
            {@const { label, order } = binding.line}
            <tr data-test="binding">
              <td>
                {#if route.pinned}
                  {label.product}
                {:else}
                  <Button variant="link" onclick={() => open(label.id)}>{label.product}</Button>
                {/if}
                <p class="muted small">{order.bidder.client ? clientText(order.bidder.client) : NONE}</p>
              </td>
              <td>{t(`trading.side.${order.side}`)}</td>
              <td class="figure">{quantityText(order.remainder, label)}</td>
              <td class="figure">{priceText(order.price, label)}</td>
              <td>
                {causeText(binding)}
                {#if binding.why.type === 'not_withdrawable'}<Cite citation={binding.why.citation} />{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <p class="muted small">{t('stop.trades_stand')}</p>
    {#if askingForFirm}
      <Notice tone="warn" title={t('stop.firm.question')}>
        {t('stop.firm.detail')}
        {#snippet actions()}
          <Button variant="danger" onclick={haltFirm} data-test="halt-firm-confirm">{t('stop.firm.confirm')}</Button>
          <Button onclick={() => (askingForFirm = false)}>{t('stop.firm.decline')}</Button>
        {/snippet}
      </Notice>
    {/if}
    {#if doing.error ?? firmFault}<Notice tone="bad">{doing.error ?? firmFault}</Notice>{/if}
    {#snippet footer()}
      {#if stopped && app.is('broker')}
        {#if someLeft && app.live}
          <Button onclick={() => doing.run(stopEverything)} data-test="withdraw-rest">{t('stop.withdraw_rest')}</Button>
        {/if}
        {#if !summary.current?.halted}
          <Button variant="danger" disabled={!app.live} onclick={() => (askingForFirm = true)} data-test="halt-firm">
            {t('stop.firm')}
          </Button>
        {/if}
        <Button onclick={lift} data-test="bindings-lift">{t('stop.lift')}</Button>
      {/if}
      <Button variant="primary" onclick={onclose} data-test="bindings-close">
        {t(stopped ? 'stop.stay' : 'kit.close')}
      </Button>
    {/snippet}
  </Dialog>
</div>

<style>
  /* It is drawn inside the top bar, whose lines do not wrap. */
  .plain {
    display: contents;
    white-space: normal;
  }

  caption {
    padding-inline: 10px;
    text-align: left;
  }

  td {
    padding-block: var(--space-1);
  }
</style>
