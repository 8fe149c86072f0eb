<!-- @component What the user must know whatever the screen: above all, that it is not live. -->
<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { app } from '../../backend';
  import { preferencesTrouble } from '../../backend/preferences.svelte';
  import { t } from '../../i18n';
  import { Button, Notice } from '../../kit';
  import { staleText, vaultText } from '../problem';
  import { route } from '../route.svelte';

  const status = $derived(app.connection?.status);
  let dismissed = $state<string[]>([]);

  const notes = $derived.by(() => {
    const { keeping, set_aside: path } = app.connection ?? {};
    const trouble = preferencesTrouble();
    return [
      keeping?.type === 'failed' && { name: 'keyring', text: vaultText(keeping.error) },
      path && { name: 'outbox', text: t('app.outbox_set_aside', { path }) },
      trouble && { name: 'preferences', text: t(`app.preferences.${trouble.type}`, trouble) },
    ].flatMap((note) => (note && !route.pinned && !dismissed.includes(note.name) ? [note] : []));
  });
</script>

{#if status?.type === 'stale' || notes.length > 0}
  <section aria-label={t('app.warnings')}>
    {#if status?.type === 'stale'}
      <div class="stale row" data-test="stale-banner">
        <Unplug size={18} />
        <strong role="alert">{t('app.stale')}</strong>
        <span class="grow truncate" title={staleText(status.cause)}>{staleText(status.cause)}</span>
        <span>{t('app.reconnecting')}</span>
      </div>
    {/if}
    {#each notes as note (note.name)}
      <div class="note">
        <Notice tone="warn" data-test="{note.name}-note">
          {note.text}
          {#snippet actions()}
            <Button size="small" onclick={() => dismissed.push(note.name)} data-test="{note.name}-dismiss">
              {t('app.understood')}
            </Button>
          {/snippet}
        </Notice>
      </div>
    {/each}
  </section>
{/if}

<style>
  .stale {
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4);
    background: var(--bad);
    color: var(--on-solid);
    white-space: nowrap;
  }

  .note {
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
</style>
