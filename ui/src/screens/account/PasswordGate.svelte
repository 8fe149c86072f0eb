<!-- @component Asks for the password again, before something that somebody at an unattended desk should not do. -->
<script lang="ts">
  import { Attempt } from '../../app';
  import { t } from '../../i18n';
  import { Button, Form, TextField } from '../../kit';

  let { action, onsubmit }: { action: string; onsubmit: (password: string) => Promise<unknown> } = $props();

  let password = $state('');
  const request = new Attempt();
</script>

<Form onsubmit={() => request.run(() => onsubmit(password))}>
  <TextField
    label={t('account.password.present')}
    type="password"
    error={request.error}
    bind:value={password}
    data-test="present-password"
  />
  <Button type="submit" variant="primary" disabled={!password} busy={request.busy} data-test="password-submit">
    {action}
  </Button>
</Form>
