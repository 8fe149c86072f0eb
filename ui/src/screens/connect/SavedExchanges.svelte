<!-- @component The exchanges that this profile has signed in to. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { attempt } from '../../app';
  import { app, preferences } from '../../backend';
  import { forgetExchange } from '../../backend/connect';
  import type { SavedExchange } from '../../generated/app';
  import { t } from '../../i18n';
  import { Badge, Button } from '../../kit';

  let { onchoose }: { onchoose: (saved: SavedExchange) => unknown } = $props();

  const nameOf = (saved: SavedExchange) => `${saved.login} · ${saved.address}`;
  const present = $derived(app.connection?.status.type === 'signed_out' ? null : app.connection?.venue.exchange);
</script>

{#if preferences().exchanges.length > 0}
  <section class="card stack">
    <h2>{t('connect.saved')}</h2>
    <ul class="stack">
      {#each preferences().exchanges as saved (nameOf(saved))}
        <li class="row" data-test="saved-exchange">
          <div class="grow">
            <p class="truncate"><b>{saved.name}</b></p>
            <p class="muted small truncate" title={nameOf(saved)}>{nameOf(saved)}</p>
          </div>
          {#if present && nameOf(present) === nameOf(saved)}
            <Badge tone="good">{t('connect.saved.present')}</Badge>
          {:else}
            <Button size="small" onclick={() => onchoose(saved)} data-test="saved-open">
              {t('connect.saved.open')}
            </Button>
            <Button
              variant="ghost"
              size="small"
              icon={Trash}
              label={t('connect.saved.forget', { name: nameOf(saved) })}
              onclick={() => attempt(() => forgetExchange(saved))}
              data-test="saved-forget"
            />
          {/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    padding: var(--space-4);
  }

  ul {
    padding: 0;
  }
</style>
