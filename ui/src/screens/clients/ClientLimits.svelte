<!-- @component Sets a client's limits. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Action } from '../../generated/protocol';
  import type { Client, FirmFault } from '../../generated/rules';
  import { t } from '../../i18n';
  import { ActionDialog, lacking, LimitsDraft, LimitsFields } from '../office';

  let { client, onclose }: { client: Client; onclose: () => void } = $props();

  const draft = new LimitsDraft(untrack(() => client.limits));

  function action(): Action | FirmFault {
    const { limits } = draft;
    return limits ? { type: 'set_client_limits', client: client.code, limits } : lacking(limits, 'limits');
  }
</script>

<ActionDialog
  title={t('clients.limits.title', { name: client.details.name })}
  submit={t('kit.save')}
  {action}
  {onclose}
>
  <p class="muted">{t('clients.limits.detail')}</p>
  <LimitsFields {draft} />
</ActionDialog>
