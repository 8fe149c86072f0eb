<!-- @component The member firms, and beside them the one that is chosen. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { formatCount, formatMoney } from '../../format';
  import type { MemberLine, Members } from '../../generated/office';
  import { t } from '../../i18n';
  import { DataTable, ListState, type Column } from '../../kit';
  import { NONE, type Toned } from '../../trading';
  import { PanelHeading, Split, State } from '../office';
  import FirmPanel from './FirmPanel.svelte';

  let { members, selected = $bindable() }: { members: Members; selected: string | null } = $props();

  const chosen = $derived(members.firms.find(({ profile }) => profile.id === selected));

  function stateOf({ profile, administrators }: MemberLine): Toned {
    if (profile.suspended !== null) return { text: t('members.state.suspended'), tone: 'bad' };
    if (administrators.every((user) => user.disabled)) return { text: t('members.state.unmanned'), tone: 'warn' };
    if (profile.halt) return { text: t('members.state.halted'), tone: 'warn' };
    return { text: t('members.state.active'), tone: 'neutral' };
  }

  const rings = ({ profile }: MemberLine) => profile.rings.map(ringName).join(', ') || t('members.no_rings');
  const free = ({ balances }: MemberLine) =>
    balances.map((one) => formatMoney(one.free, one.currency)).join(' · ') || NONE;

  const columns: Column<MemberLine>[] = $derived([
    {
      id: 'id',
      label: t('members.code'),
      width: 70,
      text: ({ profile }) => profile.id,
      sortBy: ({ profile }) => profile.id,
    },
    {
      id: 'name',
      label: t('clients.field.name'),
      grow: 2,
      text: ({ profile }) => profile.name,
      sortBy: ({ profile }) => profile.name,
    },
    ...(chosen
      ? []
      : [
          { id: 'rings', label: t('office.rings'), grow: 3, text: rings },
          { id: 'free', label: t('guarantee.free'), grow: 2.4, figure: true, text: free },
        ]),
    { id: 'brokers', label: t('members.brokers'), width: 80, figure: true, text: (line) => formatCount(line.brokers) },
    { id: 'clients', label: t('clients.title'), width: 80, figure: true, text: (line) => formatCount(line.clients) },
    { id: 'state', label: t('office.state'), width: 160, cell: standing },
  ]);
</script>

{#snippet standing(line: MemberLine)}<State {...stateOf(line)} />{/snippet}

<Split label={chosen?.profile.name} data-test="firm-panel">
  <DataTable
    label={t('members.firms')}
    rows={members.firms}
    {columns}
    rowKey={({ profile }) => profile.id}
    bind:selected
    data-test="firms"
  >
    {#snippet empty()}<ListState
        state="empty"
        title={t('members.no_firms')}
        detail={t('members.no_firms.detail')}
      />{/snippet}
  </DataTable>
  {#snippet panel()}
    {#if chosen}
      <PanelHeading title={chosen.profile.name} onclose={() => (selected = null)}>
        {chosen.profile.id}
        <State {...stateOf(chosen)} />
      </PanelHeading>
      {#key chosen.profile.id}<FirmPanel member={chosen} today={members.today} />{/key}
    {/if}
  {/snippet}
</Split>
