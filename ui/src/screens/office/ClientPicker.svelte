<!-- @component Picks one of the firm's clients. -->
<script lang="ts">
  import { suggestClients } from '../../backend/office';
  import type { ClientName } from '../../generated/office';
  import { t } from '../../i18n';
  import { Combobox } from '../../kit';
  import { clientText } from '../../trading';

  interface Props {
    label: string;
    hideLabel?: boolean;
    value: ClientName | null;
    error?: string;
    'data-test'?: string;
  }

  let { value = $bindable(), ...rest }: Props = $props();
</script>

<Combobox
  {...rest}
  bind:value
  search={suggestClients}
  itemKey={(client) => client.code}
  itemLabel={clientText}
  placeholder={t('clients.search')}
/>
