<!-- @component Signing in with a password, or choosing one with an invitation or reset code. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { Attempt, go, leave, problemOf } from '../../app';
  import { signIn } from '../../backend/connect';
  import type { SavedExchange } from '../../generated/app';
  import { t, type MessageKey } from '../../i18n';
  import { Button, Checkbox, Form, Notice, Segmented, TextField } from '../../kit';
  import Probe from './Probe.svelte';

  let { saved, askedFor }: { saved: SavedExchange | undefined; askedFor: string | null } = $props();

  const start = untrack(() => ({ address: askedFor ?? '', standby: null, login: '', ...saved }));
  let address = $state(start.address);
  let standby = $state(start.standby);
  let login = $state(start.login);
  let way = $state<'password' | 'invitation'>('password');
  let password = $state('');
  let repeated = $state('');
  let invitation = $state('');
  /** Null until the exchange asks for it. */
  let code = $state<string | null>(null);
  let stay = $state(true);

  let form = $state<HTMLElement>();
  let submitted = $state(false);
  /** The addresses at the last press of the test button. */
  let tested = $state.raw<string[]>([]);
  const request = new Attempt();

  const invited = $derived(way === 'invitation');
  const faults = $derived<Record<string, MessageKey | false>>({
    address: !address.trim() && 'connect.required',
    login: !login.trim() && 'connect.required',
    invitation: invited && !invitation.trim() && 'connect.required',
    password: !password && 'connect.required',
    repeated: invited && repeated !== password && 'account.password.differs',
  });
  const fault = (field: string) => (submitted && faults[field] ? t(faults[field]) : null);

  onMount(focusFirstEmpty);

  async function focusFirstEmpty() {
    await tick();
    const fields = [...(form?.querySelectorAll<HTMLInputElement>('input[required]') ?? [])];
    fields.find((field) => !field.value)?.focus();
  }

  async function submit() {
    submitted = true;
    tested = [];
    if (Object.values(faults).some(Boolean)) return focusFirstEmpty();
    await request.run(async () => {
      if (await leave(() => signIn(credentials()))) go('');
    });
    if (problemOf(request.failure)?.code === 'totp_required' && code === null) {
      request.failure = undefined;
      code = '';
      await focusFirstEmpty();
    }
  }

  function credentials() {
    const codes = { code: code?.trim() || null, invitation: invited ? invitation.trim() : null };
    return { address, standby: standby?.trim() || null, login, password, stay, ...codes };
  }

  function test() {
    request.failure = undefined;
    tested = standby?.trim() ? [address, standby] : [address];
  }
</script>

<div bind:this={form}>
  <Form onsubmit={submit} data-test="sign-in">
    <TextField
      label={t('connect.address')}
      placeholder="https://bursa.example"
      required
      error={fault('address')}
      bind:value={address}
      data-test="address"
    />
    {#if standby !== null}
      <TextField
        label={t('connect.standby')}
        hint={t('connect.standby.hint')}
        bind:value={standby}
        data-test="standby"
      />
    {/if}
    <div class="row spread small">
      <Button variant="link" size="small" onclick={test} data-test="test-connection">{t('connect.test')}</Button>
      {#if standby === null}
        <Button variant="link" size="small" onclick={() => (standby = '')} data-test="add-standby">
          {t('connect.standby.add')}
        </Button>
      {/if}
    </div>
    <Segmented
      label={t('connect.way')}
      hideLabel
      options={[
        { value: 'password', label: t('connect.way.password') },
        { value: 'invitation', label: t('connect.way.invitation') },
      ]}
      bind:value={way}
      data-test="way"
    />
    <div class="columns">
      <TextField label={t('connect.login')} required error={fault('login')} bind:value={login} data-test="login" />
      {#if invited}
        <TextField
          label={t('connect.invitation')}
          required
          error={fault('invitation')}
          bind:value={invitation}
          data-test="invitation"
        />
      {/if}
      <TextField
        label={t(invited ? 'account.password.new' : 'connect.password')}
        type="password"
        required
        hint={invited ? t('account.password.hint') : undefined}
        error={fault('password')}
        bind:value={password}
        data-test="password"
      />
      {#if invited}
        <TextField
          label={t('account.password.repeat')}
          type="password"
          required
          error={fault('repeated')}
          bind:value={repeated}
          data-test="repeated"
        />
      {/if}
    </div>
    {#if code !== null && !invited}
      <TextField label={t('connect.code')} hint={t('connect.code.hint')} required bind:value={code} data-test="code" />
    {/if}
    <Checkbox label={t('connect.stay')} hint={t('connect.stay.hint')} bind:checked={stay} data-test="stay-signed-in" />
    {#if request.error}<Notice tone="bad" data-test="sign-in-error">{request.error}</Notice>{/if}
    {#key tested}
      {#each tested as server, index (index)}<Probe address={server} />{/each}
    {/key}
    <Button type="submit" variant="primary" size="large" wide busy={request.busy} data-test="sign-in-submit">
      {t(invited ? 'connect.redeem' : 'connect.sign_in')}
    </Button>
  </Form>
</div>
