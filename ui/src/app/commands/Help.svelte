<!-- @component Every key that works on the present screen. -->
<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { t } from '../../i18n';
  import { Button, Dialog } from '../../kit';
  import Keys from './Keys.svelte';
  import { allCommands } from './registry.svelte';

  let { onclose, onmanual }: { onclose: () => void; onmanual: () => void } = $props();

  const keyed = $derived(allCommands().filter((command) => command.keys));
  const groups = $derived([...new Set(keyed.map((command) => command.group))]);
</script>

<Dialog title={t('app.help')} size="large" {onclose} data-test="help">
  <div class="groups">
    {#each groups as group (group)}
      <section>
        <h3 class="eyebrow">{group}</h3>
        <dl>
          {#each keyed.filter((command) => command.group === group) as command, place (place)}
            <div class="row spread">
              <dt>{command.label}</dt>
              <dd><Keys {command} /></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  {#snippet footer()}
    <p class="muted small grow">{t('app.help.more')}</p>
    <Button icon={BookOpen} onclick={onmanual} data-test="open-manual">{t('app.manual')}</Button>
  {/snippet}
</Dialog>

<style>
  .groups {
    columns: 300px;
    column-gap: var(--space-6);
  }

  section {
    padding-bottom: var(--space-4);
    break-inside: avoid;
  }

  dl > div {
    padding: 6px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
