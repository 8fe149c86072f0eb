<!-- @component My password and my authenticator. -->
<script lang="ts">
  import { app } from '../../backend';
  import { removeTotp } from '../../backend/account';
  import { t } from '../../i18n';
  import { Badge, Button, Dialog, toast } from '../../kit';
  import ChangePassword from './ChangePassword.svelte';
  import Enrol from './Enrol.svelte';
  import PasswordGate from './PasswordGate.svelte';

  let open = $state<'password' | 'enrol' | 'remove'>();
  const close = () => (open = undefined);
  const enrolled = $derived(app.me?.user.status === 'password_and_totp');

  async function remove(password: string) {
    await removeTotp(password);
    close();
    toast(t('account.totp.removed'));
  }
</script>

<section class="card stack">
  <h2>{t('account.security')}</h2>
  <div class="row spread">
    <span>{t('connect.password')}</span>
    <Button disabled={!app.live} onclick={() => (open = 'password')} data-test="change-password">
      {t('account.password.change')}
    </Button>
  </div>
  <div class="row spread">
    <span class="row">
      {t('account.totp')}
      <Badge tone={enrolled ? 'good' : 'neutral'} data-test="totp-state">
        {t(enrolled ? 'account.totp.on' : 'account.totp.off')}
      </Badge>
    </span>
    {#if !enrolled}
      <Button disabled={!app.live} onclick={() => (open = 'enrol')} data-test="enrol">{t('account.totp.enrol')}</Button>
    {:else if app.me?.requires_totp}
      <span class="muted small">{t('account.totp.required')}</span>
    {:else}
      <Button disabled={!app.live} onclick={() => (open = 'remove')} data-test="remove-totp">
        {t('account.totp.remove')}
      </Button>
    {/if}
  </div>
</section>

{#if open === 'password'}
  <ChangePassword onclose={close} />
{:else if open === 'enrol'}
  <Dialog title={t('account.totp.enrol')} onclose={close}><Enrol ondone={close} /></Dialog>
{:else if open === 'remove'}
  <Dialog title={t('account.totp.remove')} size="small" onclose={close}>
    <PasswordGate action={t('account.totp.remove')} onsubmit={remove} />
  </Dialog>
{/if}
