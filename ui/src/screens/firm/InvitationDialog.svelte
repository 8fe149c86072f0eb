<!-- @component All that a person needs to set their password, to be handed over by whoever invited them. -->
<script lang="ts">
  import { app } from '../../backend';
  import type { Invitation } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { SecretDialog, when } from '../office';

  let { invitation, onclose }: { invitation: Invitation; onclose: () => void } = $props();

  const address = $derived(app.connection?.venue.exchange?.address);
  const facts: [string, string][] = $derived([
    [t('office.address'), address ?? t('app.practice')],
    [t('people.login'), invitation.login],
    [t('people.invitation.expires'), when(invitation.expires_at)],
  ]);
</script>

<SecretDialog
  title={t('people.invitation')}
  detail={t('people.invitation.detail')}
  {facts}
  secret={invitation.code}
  {onclose}
/>
