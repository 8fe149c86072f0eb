<!-- @component The practice market's buttons in the top bar, and its keys. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { attempt, go, leave, route, useCommands } from '../../app';
  import { app } from '../../backend';
  import { practiceCatalogue, skipAhead, takeRole } from '../../backend/practice';
  import type { CatalogueEntry } from '../../generated/practice';
  import type { Role } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Dialog, toast } from '../../kit';
  import { OneAtATime } from '../../kit/once.svelte';
  import NewSession from './NewSession.svelte';
  import Reset from './Reset.svelte';

  const ROLES = ['broker', 'viewer', 'administrator', 'coordinator'] as const;
  const SESSION_SCREENS = ['market', 'console'];

  let open = $state<'panel' | 'reset'>();
  const close = () => (open = undefined);
  const skipping = new OneAtATime();

  let catalogue = $state.raw<CatalogueEntry[]>([]);
  void attempt(async () => (catalogue = await practiceCatalogue()));

  const role = $derived(ROLES.find((one) => app.is(one)) ?? 'broker');
  const shown = $derived(app.live && SESSION_SCREENS.includes(route.screen) ? route.param : undefined);

  function skip() {
    return skipping.run(async () => {
      const skipped = shown ? await skipAhead(shown) : undefined;
      if (skipped === 'outbid' || skipped === 'answered') toast(t(`practice.skip.${skipped}`));
    });
  }

  async function become(next: Role) {
    close();
    if (next !== role && (await leave(() => takeRole(next)))) go('');
  }

  useCommands(() => {
    const group = t('practice.group');
    const roles = ROLES.filter((other) => other !== role).map((other) => ({
      id: `practice-${other}`,
      label: t('practice.role.take', { role: t(`account.role.${other}`) }),
      group,
      run: () => become(other),
    }));
    const hint = t('practice.skip.hint');
    return [
      { id: 'practice-new', label: t('practice.new'), group, keys: 'F7', run: () => (open = 'panel') },
      { id: 'practice-skip', label: t('practice.skip'), group, keys: 'F8', hint, disabled: !shown, run: skip },
      ...roles,
      { id: 'practice-reset', label: t('practice.reset'), group, keywords: 'reset', run: () => (open = 'reset') },
    ];
  });
</script>

<Button
  size="small"
  icon={GraduationCap}
  title="{t('practice.new')} (F7)"
  onclick={() => (open = 'panel')}
  data-test="practice-open"
>
  {t('practice.open')}
</Button>
<Button
  size="small"
  icon={SkipForward}
  label="{t('practice.skip')} (F8)"
  disabled={!shown}
  busy={skipping.busy}
  onclick={() => attempt(skip)}
  data-test="practice-skip"
/>

{#if open === 'panel'}
  <Dialog title={t('practice.title')} onclose={close} data-test="practice-panel">
    <NewSession {catalogue} onstarted={close} />
    <hr />
    <h3>{t('practice.role')}</h3>
    <div class="roles">
      {#each ROLES as one (one)}
        <Button
          icon={one === role ? Check : undefined}
          aria-pressed={one === role}
          onclick={() => attempt(() => become(one))}
          data-test="practice-role-{one}"
        >
          {t(`practice.role.${one}`)}
        </Button>
      {/each}
    </div>
    <p class="muted small">{t('practice.role.detail')}</p>
    {#snippet footer()}
      <Button variant="danger" onclick={() => (open = 'reset')} data-test="practice-reset">
        {t('practice.reset')}
      </Button>
    {/snippet}
  </Dialog>
{:else if open === 'reset'}
  <Reset onclose={close} />
{/if}

<style>
  .roles {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
  }

  .roles :global([aria-pressed='true']) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
