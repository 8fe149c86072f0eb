<!-- @component Enrolling an authenticator: the password, the QR code and a first code, then the recovery codes. -->
<script lang="ts">
  import { Attempt } from '../../app';
  import { beginTotp, confirmTotp } from '../../backend/account';
  import type { Enrolment } from '../../generated/app';
  import { t } from '../../i18n';
  import { Button, Form, Notice, TextField } from '../../kit';
  import PasswordGate from './PasswordGate.svelte';
  import QrCode from './QrCode.svelte';

  let { ondone }: { ondone: () => void } = $props();

  let enrolment = $state.raw<Enrolment>();
  let recoveryCodes = $state.raw<string[]>();
  let code = $state('');
  let codeField = $state<HTMLInputElement>();
  const request = new Attempt();

  $effect(() => codeField?.focus());

  const begin = async (password: string) => (enrolment = await beginTotp(password));
  const confirm = () => request.run(async () => (recoveryCodes = await confirmTotp(code.replace(/\s/g, ''))));
</script>

{#if recoveryCodes}
  <Notice tone="warn" title={t('account.recovery')}>{t('account.recovery.detail')}</Notice>
  <ul class="secret">
    {#each recoveryCodes as recoveryCode (recoveryCode)}<li data-test="recovery-code">{recoveryCode}</li>{/each}
  </ul>
  <Button variant="primary" onclick={ondone} data-test="recovery-kept">{t('account.recovery.kept')}</Button>
{:else if enrolment}
  <div class="pairing">
    <QrCode squares={enrolment.qr} label={t('account.totp.qr')} />
    <Form onsubmit={confirm}>
      <p>{t('account.totp.scan')}</p>
      <p class="secret" data-test="totp-seed">{enrolment.seed.replace(/.{4}(?=.)/g, '$& ')}</p>
      <TextField
        label={t('account.totp.code')}
        inputmode="numeric"
        error={request.error}
        bind:value={code}
        bind:element={codeField}
        data-test="totp-code"
      />
      <Button type="submit" variant="primary" busy={request.busy} data-test="totp-confirm">
        {t('account.totp.confirm')}
      </Button>
    </Form>
  </div>
{:else}
  <p class="muted">{t('account.totp.detail')}</p>
  <PasswordGate action={t('account.totp.continue')} onsubmit={begin} />
{/if}

<style>
  .pairing {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: start;
    gap: var(--space-4);
  }

  .secret {
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--field);
    font-family: ui-monospace, monospace;
    -webkit-user-select: all;
    user-select: all;
  }

  ul {
    columns: 2;
    line-height: 1.9;
    list-style: none;
    text-align: center;
  }
</style>
