<!-- @component Who I am, how I sign in, and how the terminal looks. -->
<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import Plug from '@lucide/svelte/icons/plug';
  import { attempt, failureText, go, leave, vaultText } from '../../app';
  import Slot from '../../app/frame/Slot.svelte';
  import { CONNECT } from '../../app/route.svelte';
  import { app, preferences } from '../../backend';
  import { signOut } from '../../backend/connect';
  import { chooseTheme } from '../../backend/preferences.svelte';
  import { t } from '../../i18n';
  import { Button, Page, Segmented, toast } from '../../kit';
  import Devices from './Devices.svelte';
  import LanguageChoice from './LanguageChoice.svelte';
  import Receipts from './Receipts.svelte';
  import Security from './Security.svelte';

  const THEMES = ['dark', 'light', 'system'] as const;

  const exchange = $derived(app.connection?.venue.exchange);
  const keeping = $derived(app.connection?.keeping);

  async function signOutHere() {
    try {
      await leave(signOut);
    } catch (thrown) {
      toast(t('account.sign_out.untold', { cause: failureText(thrown) }), 'bad');
    }
  }
</script>

<Page title={t('account.title')} data-test="account">
  <div class="cards">
    <section class="card stack">
      <h2>{app.me?.user.name}</h2>
      <dl class="facts">
        <dt>{t('connect.login')}</dt>
        <dd>{app.me?.user.id}</dd>
        {#if app.me?.firm_name}
          <dt>{t('account.firm')}</dt>
          <dd>{app.me.firm_name}</dd>
        {/if}
        <dt>{t('account.roles')}</dt>
        <dd>{app.me?.user.access.roles.map((role) => t(`account.role.${role}`)).join(', ')}</dd>
        <dt>{t('account.market')}</dt>
        <dd>{exchange ? `${exchange.name} · ${exchange.address}` : t('app.practice')}</dd>
      </dl>
      {#if exchange && keeping}
        <p class="muted small" data-test="keeping">
          {keeping.type === 'failed' ? vaultText(keeping.error) : t(`account.keeping.${keeping.type}`)}
        </p>
      {/if}
      <div class="row wrap">
        <Button icon={Plug} onclick={() => go(CONNECT)} data-test="change-connection">{t('connect.change')}</Button>
        {#if exchange}
          <Button icon={LogOut} onclick={signOutHere} data-test="sign-out">{t('account.sign_out')}</Button>
        {/if}
      </div>
    </section>
    <section class="card stack">
      <h2>{t('account.appearance')}</h2>
      <div class="stack">
        <LanguageChoice />
        <Segmented
          label={t('account.theme')}
          value={preferences().theme}
          options={THEMES.map((value) => ({ value, label: t(`account.theme.${value}`) }))}
          onchange={(theme) => attempt(() => chooseTheme(theme))}
          data-test="theme"
        />
      </div>
    </section>
    {#if exchange}
      <Security />
    {/if}
    {#if exchange && app.me}<Devices user={app.me.user.id} />{/if}
    {#if exchange}<Receipts login={exchange.login} />{/if}
    <Slot name="settings" />
  </div>
</Page>

<style>
  .cards {
    flex: none;
    columns: 420px 3;
    column-gap: var(--space-3);
  }

  /* Inline, since a block's margin would spill over to the top of the next column. */
  .cards > :global(.card) {
    display: inline-grid;
    grid-template-columns: minmax(0, 1fr);
    width: 100%;
    margin-bottom: var(--space-3);
    vertical-align: top;
  }
</style>
