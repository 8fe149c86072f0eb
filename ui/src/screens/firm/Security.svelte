<!-- @component Whether the firm's people need an authenticator, and the tokens with which its back office reads trades. -->
<script lang="ts">
  import { app, ask } from '../../backend';
  import type { Staff } from '../../generated/office';
  import type { Accepted, ReadToken } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { Button, TextField } from '../../kit';
  import { ActionDialog, carryOut, Loaded, NoRows, SecretDialog, State, when } from '../office';

  let { staff, names }: { staff: Staff; names: Map<string, string> } = $props();

  let dialog = $state<'require' | 'token'>();
  let revoking = $state.raw<ReadToken>();
  let name = $state('');
  let secret = $state<string>();

  const tokens = new Loaded(() => ask({ type: 'read_tokens' }));
  const required = $derived(staff.profile.requires_totp);
  const without = $derived(staff.people.filter(({ user }) => !user.disabled && user.status !== 'password_and_totp'));
  const close = () => (dialog = undefined);

  function showToken({ read_token }: Accepted) {
    [secret, name] = [read_token, ''];
    tokens.reload();
  }
</script>

<div class="cards stack">
  <section class="card stack">
    <div class="row">
      <h2>{t('firm.totp')}</h2>
      <span class="grow" data-test="totp-rule">
        <State text={t(required ? 'firm.totp.required' : 'firm.totp.optional')} tone={required ? 'good' : 'neutral'} />
      </span>
      <Button
        disabled={!app.live}
        onclick={() =>
          required ? carryOut({ type: 'require_totp', required: false }, t('firm.totp.relaxed')) : (dialog = 'require')}
        data-test="require-totp"
      >
        {t(required ? 'firm.totp.relax' : 'firm.totp.require')}
      </Button>
    </div>
    <p class="muted">
      {t('firm.totp.without', { count: without.length })}
      {without.map(({ user }) => user.name).join(', ')}
    </p>
  </section>

  <section class="card stack">
    <div class="row spread">
      <h2>{t('firm.tokens')}</h2>
      <Button disabled={!app.live} onclick={() => (dialog = 'token')} data-test="make-token">
        {t('firm.token.make')}
      </Button>
    </div>
    <p class="muted">{t('firm.tokens.detail')}</p>
    {#each tokens.current?.tokens ?? [] as token (token.number)}
      <div class="row" data-test="token">
        <b class="truncate">{token.name}</b>
        <span class="grow muted">{names.get(token.made_by) ?? token.made_by} · {when(token.made_at)}</span>
        <Button size="small" disabled={!app.live} onclick={() => (revoking = token)} data-test="revoke-token">
          {t('firm.token.revoke')}
        </Button>
      </div>
    {:else}
      <NoRows source={tokens} title={t('firm.no_tokens')} />
    {/each}
  </section>
</div>

{#if dialog === 'require'}
  <ActionDialog
    title={t('firm.totp')}
    submit={t('firm.totp.require')}
    size="small"
    action={() => ({ type: 'require_totp', required: true })}
    onclose={close}
  >
    <p>{t('firm.totp.detail')}</p>
  </ActionDialog>
{:else if dialog === 'token'}
  <ActionDialog
    title={t('firm.token.make')}
    submit={t('firm.token.make')}
    size="small"
    fields={['name']}
    action={() => ({ type: 'make_read_token', name })}
    ondone={showToken}
    onclose={close}
  >
    {#snippet children(fault)}
      <TextField
        label={t('clients.field.name')}
        hint={t('firm.token.name.hint')}
        required
        error={fault('name')}
        bind:value={name}
        data-test="name"
      />
    {/snippet}
  </ActionDialog>
{:else if revoking}
  {@const { number } = revoking}
  <ActionDialog
    title={revoking.name}
    submit={t('firm.token.revoke')}
    danger
    size="small"
    action={() => ({ type: 'revoke_read_token', number })}
    ondone={tokens.reload}
    onclose={() => (revoking = undefined)}
  >
    <p>{t('firm.token.revoke.detail')}</p>
  </ActionDialog>
{:else if secret}
  <SecretDialog
    title={t('firm.token')}
    detail={t('firm.token.detail')}
    facts={[[t('office.address'), app.connection?.venue.exchange?.address ?? t('app.practice')]]}
    {secret}
    onclose={() => (secret = undefined)}
  />
{/if}

<style>
  .cards {
    max-width: 760px;
    padding-top: var(--space-3);
  }
</style>
