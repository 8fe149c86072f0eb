<!-- @component Puts right a member firm's name and tax id. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { MemberLine } from '../../generated/office';
  import { t } from '../../i18n';
  import { ActionDialog } from '../office';
  import NameAndTaxId from './NameAndTaxId.svelte';

  let { member, onclose }: { member: MemberLine; onclose: () => void } = $props();

  let name = $state(untrack(() => member.profile.name));
  let taxId = $state(untrack(() => member.tax_id));
</script>

<ActionDialog
  title={t('members.correct')}
  submit={t('kit.save')}
  fields={['name', 'tax_id']}
  action={() => ({ type: 'correct_firm', firm: member.profile.id, name, tax_id: taxId })}
  {onclose}
>
  {#snippet children(fault)}
    <NameAndTaxId {fault} bind:name bind:taxId />
    <p class="muted">{t('members.correct.detail')}</p>
  {/snippet}
</ActionDialog>
