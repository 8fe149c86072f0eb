<!-- @component Says what to do next in one session, and outlines the part of the real screen that does it. -->
<script lang="ts">
  import { attempt, go, route } from '../../app';
  import { clock } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { skipAhead } from '../../backend/practice';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { EVERYTHING } from '../blotter/filter';
  import { Cite } from '../rules';
  import { STEP_COUNT, STEP_NUMBERS, stepOf, type Step } from './step';
  import Strip from './Strip.svelte';

  let { asset, onagain, onclose }: { asset: string; onagain: () => unknown; onclose: () => void } = $props();

  const TARGETS: Partial<Record<Step, string[]>> = {
    look: ['status'],
    enter: ['ticket-client', 'ticket-suggest'],
    lead: ['ticket-suggest'],
    outbid: ['ticket-suggest'],
    send: ['ticket-send'],
    wait: ['status'],
    done: ['dock-tab-trades'],
  };
  const LOOK_AGAIN_MS = 100;

  const began = clock.now;
  const session = watchDesk(() => ({
    type: 'session',
    asset,
    focus: { order: null, price: null, quantity: null },
    replay: null,
  }));
  const log = watchDesk(() => ({ type: 'activity', filter: { ...EVERYTHING, asset, most: 20 } }));

  let hasLooked = $state(false);
  let ticketReady = $state(false);

  const step = $derived.by(() => {
    if (!session.current) return undefined;
    const { progress, standing } = session.current;
    const hasBid = log.current?.lines.some(({ at, outcome }) => at >= began && outcome?.type === 'accepted') ?? false;
    const onScreen = route.screen === 'market' && route.param === asset;
    return stepOf({ stage: progress.stage, standing, onScreen, hasLooked, ticketReady, hasBid });
  });

  const named = (name: string) => document.querySelector(`[data-test='${name}']`);

  // The screen knows nothing of the guide, and its parts come and go, so the guide keeps looking for them.
  $effect(() => {
    const names = (step && TARGETS[step]) ?? [];
    function look() {
      ticketReady = named('ticket-send')?.matches(':enabled:not([aria-disabled=true])') ?? false;
      names.forEach((name) => named(name)?.toggleAttribute('data-pointed', true));
    }
    const timer = setInterval(look, LOOK_AGAIN_MS);
    return () => {
      clearInterval(timer);
      names.forEach((name) => named(name)?.removeAttribute('data-pointed'));
    };
  });

  function goOn() {
    hasLooked = true;
    document
      .querySelector<HTMLElement>(`[data-test='ticket-${session.current?.standing ? 'price' : 'client'}']`)
      ?.focus();
  }
</script>

{#if step && session.current}
  {@const number = STEP_NUMBERS[step]}
  {@const { terms, progress } = session.current}
  <Strip tall data-test="tour">
    <p data-test="tour-step">
      {#if number}<span class="muted">{t('tour.number', { number, count: STEP_COUNT })}</span>{/if}
      <strong>{t(`tour.${step}`)}</strong>
    </p>
    <div>
      {t(`tour.${step}.detail`, { stage: progress.stage })}
      {#if step === 'look' || step === 'wait'}<Cite citation={terms.trading} />{/if}
    </div>
    {#snippet actions()}
      {#if step === 'look'}
        <Button variant="primary" onclick={goOn} data-test="tour-next">{t('tour.next')}</Button>
      {:else if step === 'wait'}
        <Button keys="F8" onclick={() => attempt(() => skipAhead(asset))} data-test="tour-skip">
          {t('tour.skip')}
        </Button>
      {:else if step === 'away'}
        <Button variant="primary" onclick={() => go('market', asset)} data-test="tour-back">{t('tour.back')}</Button>
      {:else if step === 'missed'}
        <Button variant="primary" onclick={onagain} data-test="tour-again">{t('tour.new_session')}</Button>
      {/if}
      <Button
        variant={step === 'done' ? 'primary' : 'ghost'}
        title={t('tour.again')}
        onclick={onclose}
        data-test="tour-close"
      >
        {t(step === 'done' ? 'tour.finish' : 'tour.leave')}
      </Button>
    {/snippet}
  </Strip>
{/if}

<style>
  :global([data-pointed]) {
    outline: 2px dashed var(--warn);
    outline-offset: 3px;
  }
</style>
