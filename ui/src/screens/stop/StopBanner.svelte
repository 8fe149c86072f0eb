<!-- @component Says, for as long as it holds, that this terminal or the whole firm is stopped. -->
<script lang="ts">
  import OctagonX from '@lucide/svelte/icons/octagon-x';
  import { attempt, go, route, useCommands } from '../../app';
  import { app } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { liftStop } from '../../backend/stop';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { listing } from './listing.svelte';

  const summary = watchDesk(() => ({ type: 'summary' }));
  const stopped = $derived(app.is('broker') && summary.current?.stopped);

  useCommands(() =>
    stopped ? [{ id: 'lift', label: t('stop.lift'), group: t('app.group.general'), run: liftStop }] : [],
  );
</script>

{#snippet words(title: string, detail: string)}
  <span class="bad"><OctagonX size={16} /></span>
  <p class="grow" role="alert"><strong class="bad">{title}.</strong> {detail}</p>
  <Button size="small" onclick={() => (listing.open = true)} data-test="show-bindings">{t('stop.bindings')}</Button>
{/snippet}

{#if stopped}
  <section class="row" aria-label={t('stop.stopped')} data-test="stop-banner">
    {@render words(t('stop.stopped'), t('stop.stopped.detail'))}
    <Button size="small" onclick={() => attempt(liftStop)} data-test="lift">{t('stop.lift')}</Button>
  </section>
{/if}
{#if summary.current?.halted}
  <section class="row" aria-label={t('stop.halted')} data-test="halt-banner">
    {@render words(t('stop.halted'), t('stop.halted.detail'))}
    {#if app.is('administrator') && !route.pinned}
      <Button size="small" onclick={() => go('firm')}>{t('stop.halted.go')}</Button>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: 6px var(--space-3) 6px var(--space-4);
    border-bottom: 1px solid var(--bad);
    background: var(--bad-soft);
  }
</style>
