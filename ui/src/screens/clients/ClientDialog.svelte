<!-- @component Adds a client, or changes one's details. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Action } from '../../generated/protocol';
  import type { Client, FirmFault } from '../../generated/rules';
  import { t } from '../../i18n';
  import { DateField, TextField, toast } from '../../kit';
  import { ActionDialog, lacking } from '../office';

  let { client, onadded, onclose }: { client?: Client; onadded?: (code: string) => void; onclose: () => void } =
    $props();

  const stored = untrack(() => client?.details);
  let name = $state(stored?.name ?? '');
  let taxId = $state(stored?.tax_id ?? '');
  let iban = $state(stored?.iban ?? '');
  let email = $state(stored?.email ?? '');
  let mandate = $state<string | null>(stored?.mandate_until ?? '');

  function action(): Action | FirmFault {
    if (mandate === null) return lacking(mandate, 'mandate_until');
    const details = {
      name,
      tax_id: taxId,
      iban: iban.trim() || null,
      email: email.trim() || null,
      mandate_until: mandate || null,
    };
    return client ? { type: 'edit_client', client: client.code, details } : { type: 'add_client', details };
  }

  function announce(code: string | undefined) {
    if (!code) return;
    toast(t('clients.added', { code }), 'good');
    onadded?.(code);
  }
</script>

<ActionDialog
  title={client ? t('clients.edit.title', { code: client.code }) : t('clients.add')}
  submit={t(client ? 'kit.save' : 'clients.add.submit')}
  fields={['name', 'tax_id', 'iban', 'email', 'mandate_until']}
  {action}
  ondone={(accepted) => announce(accepted.client)}
  {onclose}
  data-test="client-dialog"
>
  {#snippet children(fault)}
    <TextField label={t('clients.field.name')} required error={fault('name')} bind:value={name} data-test="name" />
    <div class="columns">
      <TextField
        label={t('clients.field.tax_id')}
        hint={t('clients.tax_id.hint')}
        required
        error={fault('tax_id')}
        bind:value={taxId}
        data-test="tax-id"
      />
      <DateField
        label={t('clients.field.mandate_until')}
        hint={t('clients.mandate.hint')}
        error={fault('mandate_until')}
        bind:value={mandate}
        data-test="mandate"
      />
    </div>
    <div class="columns">
      <TextField
        label={t('clients.field.iban')}
        aside={t('office.optional')}
        error={fault('iban')}
        bind:value={iban}
        data-test="iban"
      />
      <TextField
        label={t('clients.field.email')}
        aside={t('office.optional')}
        error={fault('email')}
        bind:value={email}
        data-test="email"
      />
    </div>
  {/snippet}
</ActionDialog>
