<!-- @component Admits a firm to the exchange, and to its first rings. -->
<script lang="ts">
  import { watchOffice } from '../../backend/office';
  import type { Accepted } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { ActionDialog, RingChoice } from '../office';
  import NameAndTaxId from './NameAndTaxId.svelte';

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
    <NameAndTaxId {fault} bind:name bind:taxId />
    <h3 class="eyebrow">{t('office.rings')}</h3>
    <RingChoice among={all.current?.map((ring) => ring.id) ?? []} bind:chosen={rings} />
  {/snippet}
</ActionDialog>
