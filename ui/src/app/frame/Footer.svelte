<!-- @component The keys worth knowing here, and who I am. -->
<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import { app } from '../../backend';
  import { t } from '../../i18n';
  import { Button, Later } from '../../kit';
  import Keys from '../commands/Keys.svelte';
  import { allCommands } from '../commands/registry.svelte';
  import { go, route } from '../route.svelte';

  const hinted = $derived(allCommands().filter((command) => command.hint && !command.disabled));

  const who = $derived.by(() => {
    if (!app.me || app.connection?.status.type === 'signed_out') return undefined;
    const roles = app.me.user.access.roles.map((role) => t(`account.role.${role}`)).join(', ');
    return [app.me.user.name, app.me.firm_name, roles].filter(Boolean).join(' · ');
  });
</script>

<footer class="row muted small">
  <ul class="grow" data-test="key-hints">
    <Later>
      {#each hinted as command, place (place)}
        <li class="row"><Keys {command} most={1} />{command.hint}</li>
      {/each}
    </Later>
  </ul>
  {#if who && route.pinned}
    <span class="truncate" data-test="who">{who}</span>
  {:else if who}
    <Button
      variant="ghost"
      size="small"
      icon={Settings}
      title={t('account.title')}
      onclick={() => go('account')}
      data-test="who"
    >
      {who}
    </Button>
  {/if}
</footer>

<style>
  footer {
    flex: none;
    height: 30px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--panel);
    white-space: nowrap;
  }

  /* A hint that does not fit drops to a line that is not shown. */
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
    height: 28px;
    padding: 0;
    overflow: hidden;
  }

  li {
    gap: 6px;
    height: 28px;
  }
</style>
