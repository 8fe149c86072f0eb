<!-- @component A session from top to bottom: its terms, its stages, how things stand, the book, and its past. -->
<script lang="ts">
  import { app, type Watched } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import type { SessionScreen } from '../../generated/desk';
  import { lazy, ListState } from '../../kit';
  import { StageLine } from '../../trading';
  import Book from './book/Book.svelte';
  import type { Picks } from './book/picks';
  import Heading from './Heading.svelte';
  import Past from './past/Past.svelte';
  import Replay from './past/Replay.svelte';
  import { Sight } from './sight.svelte';
  import Status from './status/Status.svelte';

  const DealLink = lazy(() => import('../deals/page/DealLink.svelte'));

  const NO_FOCUS = { order: null, price: null, quantity: null };

  interface Props {
    asset: string;
    /** Where the caller watches the session itself, to show its ticket in the book. */
    session?: Watched<SessionScreen>;
    sight?: Sight;
    picks?: Picks;
  }

  let { asset, session, sight = new Sight(), picks }: Props = $props();

  /** The step being replayed; null for the session as it stands. */
  let step = $state<number | null>(null);

  const own = watchDesk(() =>
    session && step === null ? null : { type: 'session', asset, focus: NO_FOCUS, replay: step, sight: sight.wanted },
  );
  const screen = $derived(own.current ?? session?.current);
  const error = $derived(own.error ?? session?.error);
  const closed = $derived(step !== null || screen?.progress.stage === 'closed');
  const history = watchDesk(() => (closed ? { type: 'history', asset, only: 'replay' } : null));
  const steps = $derived(history.current?.replay ?? []);
  const at = $derived(step === null ? undefined : steps[step]);
</script>

<div class="island grow">
  <div class="session" class:stale={!app.live} data-step={own.settled ? step : undefined} data-test="session">
    {#if screen}
      <Heading {screen} />
      <StageLine {screen} {at} />
      <Status {screen} {at} />
      {#if step === null && screen.progress.stage === 'closed'}<DealLink {asset} />{/if}
      {#if steps.length > 1}<Replay {steps} zone={screen.label.zone} bind:step />{/if}
      <Book {screen} {sight} picks={step === null ? picks : undefined} />
      <Past {screen} {sight} {at} />
    {:else}
      <h1 class="visually-hidden">{asset}</h1>
      <ListState state={error ? 'failed' : 'loading'} detail={error} />
    {/if}
  </div>
</div>

<style>
  .session {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: 10px var(--space-4) var(--space-1);
    overflow: hidden auto;
  }

  /* Nothing in a doubtful view may look as if it were winning, losing or ticking. */
  .stale {
    --good: var(--muted);
    --bad: var(--muted);
    --text: var(--muted);
    color: var(--muted);
  }
</style>
