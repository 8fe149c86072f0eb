<!-- @component Choosing a new password. -->
<script lang="ts">
  import { Attempt } from '../../app';
  import { changePassword } from '../../backend/account';
  import { t } from '../../i18n';
  import { Button, Dialog, Form, Notice, TextField, toast } from '../../kit';

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  let password = $state('');
  let chosen = $state('');
  let repeated = $state('');
  let submitted = $state(false);
  const request = new Attempt();

  async function submit() {
    submitted = true;
    if (chosen !== repeated || !(await request.run(() => changePassword({ password, new_password: chosen })))) return;
    onclose();
    toast(t('account.password.changed'), 'good');
  }
</script>

<Dialog title={t('account.password.change')} size="small" {onclose} data-test="password-dialog">
  <Form {id} onsubmit={submit}>
    <TextField
      label={t('account.password.present')}
      type="password"
      bind:value={password}
      data-test="present-password"
    />
    <TextField
      label={t('account.password.new')}
      type="password"
      hint={t('account.password.hint')}
      bind:value={chosen}
      data-test="new-password"
    />
    <TextField
      label={t('account.password.repeat')}
      type="password"
      error={submitted && chosen !== repeated ? t('account.password.differs') : null}
      bind:value={repeated}
      data-test="repeated"
    />
    {#if request.error}<Notice tone="bad" data-test="password-error">{request.error}</Notice>{/if}
  </Form>
  {#snippet footer()}
    <Button onclick={onclose}>{t('kit.cancel')}</Button>
    <Button type="submit" form={id} variant="primary" busy={request.busy} data-test="password-submit">
      {t('account.password.change')}
    </Button>
  {/snippet}
</Dialog>
