<!-- @component Where I am, where I can go, and whether what I see is live. -->
<script lang="ts">
  import { app } from '../../backend';
  import { t } from '../../i18n';
  import { Logo } from '../../kit';
  import { currentScreen, screensIn } from '../navigation';
  import { CONNECT, go, route } from '../route.svelte';
  import LinkState from './LinkState.svelte';
  import Slot from './Slot.svelte';

  const venue = $derived(app.connection?.venue);
  const current = $derived(route.screen === CONNECT ? undefined : currentScreen());
  const screens = $derived(route.pinned || app.connection?.status.type === 'signed_out' ? [] : screensIn('navigation'));
</script>

<header class:practice={venue?.practice}>
  <div class="row">
    <Logo />
    <strong data-test="app-name">Ringside</strong>
    {#if venue?.practice}
      <span class="badge" title={t('app.practice.detail')} data-test="practice-badge">{t('app.practice')}</span>
    {:else if venue?.exchange}
      <span class="exchange small truncate" title={venue.exchange.address} data-test="exchange-name">
        {venue.exchange.name}
      </span>
    {/if}
    {#if venue && !venue.exchange && !route.pinned}<Slot name="practice" />{/if}
  </div>
  {#if screens.length > 0}
    <nav aria-label={t('app.group.navigation')}>
      {#each screens as screen (screen.id)}
        <button
          aria-current={screen === current ? 'page' : undefined}
          onclick={() => go(screen.id)}
          data-test="nav-{screen.id}"
        >
          {t(screen.title)}
          {#if screen.badge}<screen.badge />{/if}
        </button>
      {/each}
    </nav>
  {/if}
  <div class="state row">
    <Slot name="summary" />
    <LinkState />
    <Slot name="actions" />
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    padding: 0 var(--space-3) 0 var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
    white-space: nowrap;
  }

  header > * {
    min-height: 44px;
  }

  .practice {
    box-shadow: inset 0 3px var(--warn);
  }

  strong {
    margin-right: var(--space-1);
    font-size: var(--text-lg);
  }

  .badge {
    padding: 2px var(--space-2);
    border-radius: var(--radius-sm);
    background: var(--warn);
    color: var(--on-solid);
    font-size: var(--text-xs);
    font-weight: 700;
    letter-spacing: 0.03em;
    text-transform: uppercase;
  }

  .exchange {
    max-width: 180px;
    padding: 2px var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    font-weight: 600;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
  }

  nav button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 0 10px;
    border: 0;
    background: none;
    color: var(--muted);
    font: inherit;
    outline-offset: -4px;
    cursor: pointer;
  }

  nav button:hover,
  nav button[aria-current] {
    color: var(--text);
  }

  nav button[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }

  .state {
    gap: var(--space-4);
    margin-left: auto;
  }

  /* The practice controls need the room. */
  @media (max-width: 1500px) {
    .practice strong {
      display: none;
    }
  }

  @media (max-width: 1400px) {
    nav button {
      padding: 0 var(--space-2);
    }

    .state {
      gap: var(--space-3);
    }
  }

  @media (max-width: 1100px) {
    strong {
      display: none;
    }

    header > * {
      min-height: 36px;
    }
  }
</style>
