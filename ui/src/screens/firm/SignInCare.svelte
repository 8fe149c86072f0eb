<!-- @component Looking after somebody's sign-in: disabling it, resetting it, and signing out their devices. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { app } from '../../backend';
  import type { Invitation } from '../../generated/protocol';
  import type { User } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import Devices from '../account/Devices.svelte';
  import { ActionDialog, carryOut } from '../office';
  import InvitationDialog from './InvitationDialog.svelte';

  /** `children` are further buttons. */
  let { user, children }: { user: User; children?: Snippet } = $props();

  let dialog = $state<'reset' | 'disable'>();
  let invitation = $state.raw<Invitation>();

  const { id, name, disabled, status } = $derived(user);
  const close = () => (dialog = undefined);
  const enable = () =>
    carryOut({ type: 'set_user_disabled', user: id, disabled: false }, t('people.enabled', { name }));
</script>

<div class="row wrap">
  {@render children?.()}
  <!-- Either would sign me out before I saw its answer. -->
  {#if id !== app.me?.user.id}
    {#if disabled}
      <Button size="small" disabled={!app.live} onclick={enable} data-test="enable-person">
        {t('office.reinstate')}
      </Button>
    {:else}
      <Button size="small" disabled={!app.live} onclick={() => (dialog = 'reset')} data-test="reset-sign-in">
        {t(status === 'invited' ? 'people.new_code' : 'people.reset')}
      </Button>
      <Button size="small" disabled={!app.live} onclick={() => (dialog = 'disable')} data-test="disable-person">
        {t('people.disable')}
      </Button>
    {/if}
  {/if}
</div>
{#if !disabled && status !== 'invited'}<Devices user={id} />{/if}

{#if dialog === 'reset'}
  <ActionDialog
    title={t('people.reset')}
    submit={t('people.reset.submit')}
    danger
    size="small"
    action={() => ({ type: 'reset_sign_in', user: id })}
    ondone={(accepted) => (invitation = accepted.invitation)}
    onclose={close}
  >
    <p>{t('people.reset.detail', { name })}</p>
  </ActionDialog>
{:else if dialog === 'disable'}
  <ActionDialog
    title={t('people.disable')}
    submit={t('people.disable.submit', { login: id })}
    danger
    size="small"
    action={() => ({ type: 'set_user_disabled', user: id, disabled: true })}
    onclose={close}
  >
    <p>{t('people.disable.detail', { name })}</p>
  </ActionDialog>
{/if}
{#if invitation}<InvitationDialog {invitation} onclose={() => (invitation = undefined)} />{/if}
