<!-- @component Admits a firm to the exchange, and to its first rings. -->
<script lang="ts">
  import { watchOffice } from '../../backend/office';
  import type { Accepted } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { TextField } from '../../kit';
  import { ActionDialog, RingChoice } from '../office';

  let { ondone, onclose }: { ondone: (accepted: Accepted) => void; onclose: () => void } = $props();

  let name = $state('');
  let taxId = $state('');
  let rings = $state<string[]>([]);

  const all = watchOffice(() => ({ type: 'rings' }));
</script>

<ActionDialog
  title={t('members.admit')}
  submit={t('members.admit.submit', { count: rings.length })}
  fields={['name', 'tax_id']}
  action={() => ({ type: 'admit_firm', name, tax_id: taxId, rings })}
  {ondone}
  {onclose}
  data-test="admit-dialog"
>
  {#snippet children(fault)}
    <div class="columns">
      <TextField label={t('clients.field.name')} required error={fault('name')} bind:value={name} data-test="name" />
      <TextField
        label={t('clients.field.tax_id')}
        hint={t('clients.tax_id.hint')}
        required
        error={fault('tax_id')}
        bind:value={taxId}
        data-test="tax-id"
      />
    </div>
    <h3 class="eyebrow">{t('office.rings')}</h3>
    <RingChoice among={all.current?.map((ring) => ring.id) ?? []} bind:chosen={rings} />
  {/snippet}
</ActionDialog>
