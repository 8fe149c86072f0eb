<!-- @component Choosing where to trade: the practice market, a saved exchange, or a new one. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import { untrack } from 'svelte';
  import { Attempt, failureText, go, leave } from '../../app';
  import { app, preferences } from '../../backend';
  import { openPractice, resume } from '../../backend/connect';
  import type { SavedExchange } from '../../generated/app';
  import { t } from '../../i18n';
  import { Button, Notice } from '../../kit';
  import LanguageChoice from '../account/LanguageChoice.svelte';
  import SavedExchanges from './SavedExchanges.svelte';
  import SignIn from './SignIn.svelte';

  const askedFor = $derived(app.phase.type === 'disconnected' ? app.phase.asked_for : null);
  const earlierFailure = $derived(app.phase.type === 'disconnected' ? app.phase.failure : null);
  const revoked = $derived(app.connection?.status.type === 'signed_out');
  const connected = $derived(app.connection !== undefined && !revoked);
  const inPractice = $derived(connected && app.connection?.venue.exchange === null);

  /** Whoever is signed in at an exchange comes here for another, so their form starts empty. */
  function likeliest(): SavedExchange | undefined {
    if (connected && !inPractice) return undefined;
    return preferences().exchanges.find((saved) => askedFor === null || saved.address === askedFor);
  }

  let chosen = $state.raw(untrack(likeliest));
  const opening = new Attempt();
  const error = $derived(opening.error ?? (earlierFailure && failureText(earlierFailure)));

  function practise() {
    return opening.run(async () => {
      if (inPractice || (await leave(openPractice))) go('');
    });
  }

  function choose(saved: SavedExchange) {
    chosen = saved;
    if (!saved.stay) return;
    return opening.run(() =>
      leave(async () => {
        if (await resume(saved)) go('');
      }),
    );
  }
</script>

<div class="scroll" data-test="connect">
  <div class="sheet stack">
    <div class="row spread wrap">
      <h1>{t('connect.title')}</h1>
      <div class="row">
        {#if connected}
          <Button variant="ghost" icon={ArrowLeft} onclick={() => go('')} data-test="connect-back">
            {t('connect.back')}
          </Button>
        {/if}
        <LanguageChoice hideLabel />
      </div>
    </div>
    {#if error}
      <Notice tone="bad" data-test="connect-error">{error}</Notice>
    {:else if revoked}
      <Notice tone="warn" data-test="connect-revoked">{t('connect.revoked')}</Notice>
    {/if}
    <div class="halves">
      <section class="card stack">
        <h2>{t('connect.exchange')}</h2>
        {#key chosen}<SignIn saved={chosen} {askedFor} />{/key}
      </section>
      <div class="stack">
        <section class="card stack">
          <h2>{t('app.practice')}</h2>
          <p class="muted">{t('connect.practice.detail')}</p>
          <Button icon={GraduationCap} onclick={practise} data-test="open-practice">
            {t(inPractice ? 'connect.practice.return' : 'connect.practice.open')}
          </Button>
        </section>
        <SavedExchanges onchoose={choose} />
      </div>
    </div>
    <p class="muted small">{t('connect.independent')}</p>
  </div>
</div>

<style>
  .scroll {
    display: flex;
    flex: 1;
    padding: var(--space-4);
    overflow: auto;
  }

  .sheet {
    width: 820px;
    margin: auto;
  }

  .halves {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 4fr);
    align-items: start;
    gap: var(--space-3);
  }

  .card {
    padding: var(--space-4);
  }
</style>
