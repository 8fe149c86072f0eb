<!-- @component The screen itself, or what stands before it: opening, signing in, enrolling an authenticator. -->
<script lang="ts">
  import { app } from '../../backend';
  import { t } from '../../i18n';
  import { Button, lazy } from '../../kit';
  import { currentScreen } from '../navigation';
  import { staleText } from '../problem';
  import { CONNECT, go, route } from '../route.svelte';
  import Waiting from './Waiting.svelte';

  const Connect = lazy(() => import('../../screens/connect/Connect.svelte'));
  const MustEnrol = lazy(() => import('../../screens/connect/MustEnrol.svelte'));

  const status = $derived(app.connection?.status);
  const number = $derived(app.connection?.number);
  const signedOut = $derived(app.phase.type === 'disconnected' || status?.type === 'signed_out');
  const screen = $derived(currentScreen());

  /** Outlasts the status, so that the recovery codes stay on the screen while the link goes live behind them. */
  let enrolling = $state<number>();
  $effect(() => {
    if (status?.type === 'must_enrol') enrolling = number;
  });

  // A secondary window's asset code means nothing, or something else, in another market.
  let firstVenue = $state('');
  $effect.pre(() => {
    if (!app.venueKey) return;
    if (firstVenue && firstVenue !== app.venueKey && route.param) go(route.screen);
    if (!firstVenue || !route.pinned) firstVenue = app.venueKey;
  });
  const orphaned = $derived(route.pinned && (signedOut || (app.me && (!screen || firstVenue !== app.venueKey))));
</script>

{#if orphaned}
  <Waiting title={t('app.orphaned')} detail={t('app.orphaned.detail')} />
{:else if signedOut || route.screen === CONNECT}
  <Connect />
{:else if number !== undefined && enrolling === number && !route.pinned}
  <MustEnrol ondone={() => (enrolling = undefined)} />
{:else if screen}
  {#key `${number} ${screen.id}`}
    <svelte:boundary onerror={reportError}>
      <screen.component />
      {#snippet failed(error, reset)}
        <Waiting title={t('app.screen_failed')} detail={String(error)}>
          <Button onclick={reset}>{t('kit.retry')}</Button>
        </Waiting>
      {/snippet}
    </svelte:boundary>
  {/key}
{:else}
  {@const cause = status?.type === 'connecting' ? status.cause : null}
  <Waiting title={t(status ? 'app.connecting' : 'app.opening')} detail={cause ? staleText(cause) : undefined}>
    {#if cause && !route.pinned}<Button onclick={() => go(CONNECT)}>{t('connect.change')}</Button>{/if}
  </Waiting>
{/if}
