<!-- @component What the coordinator can do to a session. What cannot be done now is locked, with the reason. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Lock from '@lucide/svelte/icons/lock';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Ruler from '@lucide/svelte/icons/ruler';
  import { assetFaultText, useCommands } from '../../app';
  import { app, clock } from '../../backend';
  import { watchConsole } from '../../backend/console';
  import type { SessionScreen } from '../../generated/desk';
  import type { DirectionKind } from '../../generated/office';
  import { t } from '../../i18n';
  import { Button, type Icon } from '../../kit';
  import { momentText, priceText } from '../../trading';
  import DirectionDialog from './DirectionDialog.svelte';

  let { screen }: { screen: SessionScreen } = $props();

  const CONTROLS: Record<DirectionKind, { icon: Icon; keys?: string }> = {
    reschedule: { icon: CalendarClock, keys: 'Alt+H' },
    move_entry_deadline: { icon: Hourglass, keys: 'Alt+T' },
    set_steps: { icon: Ruler, keys: 'Alt+P' },
    suspend: { icon: Pause, keys: 'Alt+S' },
    resume: { icon: Play, keys: 'Alt+S' },
    cancel: { icon: Ban },
  };

  const { label, progress } = $derived(screen);
  const locks = watchConsole(() => ({ type: 'locks', asset: label.id }));
  const kinds = $derived<DirectionKind[]>([
    'reschedule',
    ...(progress.schedule.entry_deadline === null ? [] : (['move_entry_deadline'] as const)),
    ...(progress.steps ? (['set_steps'] as const) : []),
    progress.suspension ? 'resume' : 'suspend',
    'cancel',
  ]);

  let opened = $state<DirectionKind>();

  function lockOf(kind: DirectionKind): string | undefined {
    const fault = locks.current?.directions[kind];
    if (!fault) return undefined;
    if (fault.code === 'not_taken') return t('console.lock.fixed_deadline');
    if (fault.code === 'bad_entry_deadline') return t('console.lock.deadline_at_opening');
    if (fault.code !== 'not_now') return assetFaultText(fault);
    if (fault.stage === 'closed') return t('console.lock.closed');
    return t(kind === 'set_steps' ? 'console.lock.auction_over' : 'console.lock.started');
  }

  function presentOf(kind: DirectionKind): string | undefined {
    const { steps, schedule } = progress;
    if (kind === 'set_steps' && steps) {
      return [steps.main, steps.reserve, steps.final].map((step) => priceText(step, label)).join(' › ');
    }
    if (kind !== 'move_entry_deadline' || schedule.entry_deadline === null) return undefined;
    return momentText(schedule.entry_deadline, clock.second, label.zone);
  }

  const isOpen = (kind: DirectionKind) => app.live && locks.current !== undefined && !locks.current.directions[kind];

  useCommands(() =>
    kinds.map((kind) => ({
      id: `direct-${kind}`,
      label: t(`console.${kind}`),
      group: t('console.title'),
      keys: CONTROLS[kind].keys,
      disabled: !isOpen(kind),
      run: () => (opened = kind),
    })),
  );
</script>

<section class="stack">
  <h2 class="eyebrow">{t('console.directions')}</h2>
  <ul>
    {#each kinds as kind (CONTROLS[kind].keys ?? kind)}
      {@const lock = lockOf(kind)}
      {@const present = presentOf(kind)}
      <li>
        <div class="row spread">
          <Button
            variant={kind === 'cancel' ? 'danger' : kind === 'resume' ? 'primary' : 'secondary'}
            icon={lock ? Lock : CONTROLS[kind].icon}
            disabled={!isOpen(kind)}
            onclick={() => (opened = kind)}
            data-test="direct-{kind}"
          >
            {t(`console.${kind}`)}
          </Button>
          {#if present}<span class="present small" data-test="direct-{kind}-present">{present}</span>{/if}
        </div>
        {#if lock}<p class="muted small" data-test="direct-{kind}-locked">{lock}</p>{/if}
      </li>
    {/each}
  </ul>
</section>

{#if opened && locks.current}
  <DirectionDialog {label} kind={opened} locks={locks.current} onclose={() => (opened = undefined)} />
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-2);
    padding: 0;
    list-style: none;
  }

  p {
    margin-top: 2px;
  }

  .present {
    text-align: right;
  }
</style>
