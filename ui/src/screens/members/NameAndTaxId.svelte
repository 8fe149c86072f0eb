<!-- @component What a member firm is known by. -->
<script lang="ts">
  import type { FirmField } from '../../generated/rules';
  import { t } from '../../i18n';
  import { TextField } from '../../kit';

  interface Props {
    fault: (field: FirmField) => string | undefined;
    name: string;
    taxId: string;
  }

  let { fault, name = $bindable(), taxId = $bindable() }: Props = $props();
</script>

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
