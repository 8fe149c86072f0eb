<!-- @component Who works for the firm, what each may do, and what each has open. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { formatMoney } from '../../format';
  import type { Colleague, Staff } from '../../generated/office';
  import type { User } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, DataTable, type Column } from '../../kit';
  import { clientText, NONE } from '../../trading';
  import { administers, LimitsFacts, PanelHeading, rolesText, signInState, Split, State } from '../office';
  import PersonDialog from './PersonDialog.svelte';
  import SignInCare from './SignInCare.svelte';

  let { staff }: { staff: Staff } = $props();

  let selected = $state<string | null>(null);
  let editing = $state(false);

  const chosen = $derived(staff.people.find(({ user }) => user.id === selected)?.user);
  const assigned = watchOffice(() =>
    chosen?.access.clients ? { type: 'client_names', clients: chosen.access.clients } : null,
  );

  const trades = (user: User) => user.access.roles.includes('broker');
  const rings = ({ access }: User) =>
    access.rings ? access.rings.map(ringName).join(', ') || NONE : t('people.all_rings');
  const clients = ({ access }: User) =>
    access.clients ? t('clients.count', { count: access.clients.length }) : t('people.all_clients');
  const ofBroker =
    (text: (user: User) => string) =>
    ({ user }: Colleague) =>
      trades(user) ? text(user) : NONE;

  const wide = new MediaQuery('min-width: 1100px');
  const columns: Column<Colleague>[] = $derived([
    { id: 'name', label: t('people.name'), grow: 1.6, text: ({ user }) => user.name, sortBy: ({ user }) => user.name },
    { id: 'login', label: t('people.login'), text: ({ user }) => user.id },
    {
      id: 'roles',
      label: t('people.roles'),
      grow: 1.3,
      text: ({ user }) => rolesText(user),
      sortBy: ({ user }) => rolesText(user),
    },
    ...(chosen || !wide.current
      ? []
      : [
          { id: 'rings', label: t('office.rings'), text: ofBroker(rings) },
          { id: 'clients', label: t('clients.title'), text: ofBroker(clients) },
        ]),
    {
      id: 'open',
      label: t('office.open_value'),
      width: 270,
      figure: true,
      text: ({ open }) => open.map(([value, currency]) => formatMoney(value, currency)).join(' · ') || NONE,
    },
    { id: 'state', label: t('people.sign_in'), width: 160, cell: standing },
  ]);
</script>

{#snippet standing({ user }: Colleague)}<State {...signInState(user)} />{/snippet}

<Split label={chosen?.name} data-test="person-panel">
  <DataTable
    label={t('people.title')}
    rows={staff.people}
    {columns}
    rowKey={({ user }) => user.id}
    bind:selected
    data-test="people"
  />
  {#snippet panel()}
    {#if chosen}
      <PanelHeading title={chosen.name} onclose={() => (selected = null)}>
        {chosen.id}
        <State {...signInState(chosen)} />
      </PanelHeading>
      <dl class="facts">
        <dt>{t('people.roles')}</dt>
        <dd>{rolesText(chosen)}</dd>
        {#if trades(chosen)}
          <dt>{t('office.rings')}</dt>
          <dd>{rings(chosen)}</dd>
          <dt>{t('clients.title')}</dt>
          <dd>
            {#each assigned.current ?? [] as client (client.code)}<p>{clientText(client)}</p>{:else}{clients(
                chosen,
              )}{/each}
          </dd>
          <LimitsFacts limits={chosen.access.limits} />
        {/if}
      </dl>
      {#if administers()}
        {#key chosen.id}
          <SignInCare user={chosen}>
            <Button size="small" disabled={!app.live} onclick={() => (editing = true)} data-test="edit-person">
              {t('office.edit')}
            </Button>
          </SignInCare>
        {/key}
      {/if}
    {/if}
  {/snippet}
</Split>

{#if editing && chosen}<PersonDialog
    user={chosen}
    firmRings={staff.profile.rings}
    onclose={() => (editing = false)}
  />{/if}
