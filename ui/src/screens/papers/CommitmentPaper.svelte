<!-- @component The supply commitment that a seller signs for goods not in stock. -->
<script lang="ts">
  import type { PaperRequest } from '../../generated/app';
  import type { ClientName } from '../../generated/office';
  import { t } from '../../i18n';
  import { AmountField } from '../../kit';
  import ClientPicker from '../office/ClientPicker.svelte';
  import PaperButton from './PaperButton.svelte';

  interface Props {
    asset: string;
    /** A client's code. Without one the dialog asks. */
    client?: string | null;
    quantity?: string | null;
    unit?: string;
  }

  let { asset, client, quantity, unit }: Props = $props();

  let picked = $state<ClientName | null>(null);
  let tried = $state(false);
  let amount = $derived<string | null>(quantity ?? '');

  function request(): PaperRequest | null {
    const code = client ?? picked?.code;
    tried = true;
    return code && amount !== null ? { type: 'commitment', asset, client: code, quantity: amount || null } : null;
  }
</script>

<PaperButton kind="commitment" {request}>
  {#if !client}
    <ClientPicker
      label={t('papers.commitment.client')}
      bind:value={picked}
      error={tried && !picked ? t('papers.commitment.choose_client') : undefined}
      data-test="paper-client"
    />
  {/if}
  <AmountField
    label={t('papers.commitment.quantity')}
    hint={t('papers.commitment.quantity.hint')}
    suffix={unit}
    decimals={0}
    bind:value={amount}
    data-test="paper-quantity"
  />
</PaperButton>
