<!-- @component Invites a person, or changes one's roles and, for a broker, rings, clients and limits. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { watchOffice } from '../../backend/office';
  import type { ClientName } from '../../generated/office';
  import type { Accepted, Action } from '../../generated/protocol';
  import type { FirmFault, Role, User } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Checkbox } from '../../kit';
  import { clientText } from '../../trading';
  import {
    ActionDialog,
    capitalised,
    ClientPicker,
    lacking,
    LimitsDraft,
    LimitsFields,
    RingChoice,
    toggled,
  } from '../office';
  import NameAndLogin from './NameAndLogin.svelte';

  const ROLES = ['broker', 'viewer', 'administrator'] as const satisfies Role[];

  interface Props {
    user?: User;
    firmRings: string[];
    ondone?: (accepted: Accepted) => void;
    onclose: () => void;
  }

  let { user, firmRings, ondone, onclose }: Props = $props();

  const stored = untrack(() => user);
  let name = $state(stored?.name ?? '');
  let login = $state(stored?.id ?? '');
  let roles = $state<Role[]>(stored?.access.roles ?? ['broker']);
  /** Null for all of the firm's, those still to come included. The same goes for the clients. */
  let rings = $state(stored?.access.rings ?? null);
  let clients = $state(stored?.access.clients ?? null);
  const draft = new LimitsDraft(stored?.access.limits ?? []);

  const assigned = watchOffice(() => (clients ? { type: 'client_names', clients } : null));

  function assign(client: ClientName | null) {
    if (client) clients = toggled(clients ?? [], client.code, true);
  }

  function action(): Action | FirmFault {
    const { limits } = draft;
    if (roles.length === 0) return lacking('', 'roles');
    if (!limits) return lacking(limits, 'limits');
    const access = { roles, rings, clients, limits };
    return stored ? { type: 'edit_user', user: stored.id, name, access } : { type: 'invite', login, name, access };
  }
</script>

<ActionDialog
  title={stored?.name ?? t('people.invite')}
  submit={t(stored ? 'kit.save' : 'people.invite.submit')}
  fields={['name', 'login']}
  {action}
  {ondone}
  {onclose}
  data-test="person-dialog"
>
  {#snippet children(fault)}
    <NameAndLogin {fault} fixed={stored !== undefined} bind:name bind:login />
    <div class="roles" role="group" aria-label={t('people.roles')}>
      {#each ROLES as role (role)}
        <Checkbox
          label={capitalised(t(`account.role.${role}`))}
          hint={t(`people.role.${role}`)}
          checked={roles.includes(role)}
          onchange={(on) => (roles = toggled(roles, role, on))}
          data-test="role-{role}"
        />
      {/each}
    </div>
    {#if roles.includes('broker')}
      <hr />
      <Checkbox
        label={t('people.every_ring')}
        checked={rings === null}
        onchange={(all) => (rings = all ? null : [...firmRings])}
        data-test="every-ring"
      />
      {#if rings}<RingChoice among={firmRings} bind:chosen={rings} />{/if}
      <Checkbox
        label={t('people.every_client')}
        checked={clients === null}
        onchange={(all) => (clients = all ? null : [])}
        data-test="every-client"
      />
      {#if clients}
        <ClientPicker label={t('people.assign')} hideLabel bind:value={() => null, assign} data-test="assign" />
        <div class="row wrap">
          {#each assigned.current ?? [] as client (client.code)}
            <Button
              size="small"
              icon={X}
              onclick={() => (clients = toggled(clients ?? [], client.code, false))}
              data-test="assigned"
            >
              <span class="visually-hidden">{t('people.unassign')}</span>
              {clientText(client)}
            </Button>
          {:else}
            <p class="muted small">{t('people.none_assigned')}</p>
          {/each}
        </div>
      {/if}
      <hr />
      <LimitsFields {draft} />
    {/if}
  {/snippet}
</ActionDialog>

<style>
  .roles {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    align-items: start;
    gap: var(--space-3);
  }
</style>
