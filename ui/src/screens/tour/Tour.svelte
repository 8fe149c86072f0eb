<!-- @component Offers the guided first trade once, and again from the palette. Only to a broker in the practice market. -->
<script lang="ts">
  import { attempt, go, route, useCommands } from '../../app';
  import { app, remembered } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { startExercise } from '../../backend/practice';
  import { t } from '../../i18n';
  import { Button, lazy } from '../../kit';
  import { isZero } from '../../trading';
  import Strip from './Strip.svelte';

  const Guide = lazy(() => import('./Guide.svelte'));

  const offered = remembered('tour.offered', false);
  const firstAsset = $derived(app.is('broker') && !route.pinned ? app.connection?.venue.first_asset : null);
  const found = watchDesk(() => (firstAsset ? { type: 'sessions', search: firstAsset } : null));

  let lesson = $state.raw<{ asset: string }>();

  /** In the session of the first start while it can still be won, and otherwise in a new one like it. */
  async function begin() {
    const first = found.current?.find(({ label }) => label.id === firstAsset);
    const isOpen = first?.stage === 'free' && first.standing?.type === 'ranked' && isZero(first.standing.traded);
    const asset = isOpen
      ? first.label.id
      : await startExercise({ ring: 'md-petroleum', kind: 'delta_t', variant: 'purchase' }, 'counter');
    offered.current = true;
    lesson = { asset };
    go('market', asset);
  }

  useCommands(() =>
    firstAsset
      ? [
          {
            id: 'tour',
            label: t('tour.title'),
            group: t('app.group.general'),
            keywords: 'ghid tutorial tour',
            run: begin,
          },
        ]
      : [],
  );
</script>

{#if lesson}
  {#key lesson}
    <Guide asset={lesson.asset} onagain={() => attempt(begin)} onclose={() => (lesson = undefined)} />
  {/key}
{:else if firstAsset && !offered.current}
  <Strip data-test="tour-offer">
    <strong>{t('tour.offer')}</strong>
    {t('tour.offer.detail')}
    {#snippet actions()}
      <Button
        variant="primary"
        size="small"
        disabled={!found.settled}
        onclick={() => attempt(begin)}
        data-test="tour-start"
      >
        {t('tour.start')}
      </Button>
      <Button
        variant="ghost"
        size="small"
        title={t('tour.again')}
        onclick={() => (offered.current = true)}
        data-test="tour-decline"
      >
        {t('tour.decline')}
      </Button>
    {/snippet}
  </Strip>
{/if}
