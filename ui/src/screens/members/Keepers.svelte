<!-- @component Those whom a coordinator looks after: a firm's administrators, or with no firm the coordinators. -->
<script lang="ts">
  import { app } from '../../backend';
  import type { Accepted, Invitation } from '../../generated/protocol';
  import type { User } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import InvitationDialog from '../firm/InvitationDialog.svelte';
  import NameAndLogin from '../firm/NameAndLogin.svelte';
  import SignInCare from '../firm/SignInCare.svelte';
  import { ActionDialog, signInState, State } from '../office';

  let { firm, people }: { firm: string | null; people: User[] } = $props();

  let opened = $state<string>();
  let inviting = $state(false);
  let name = $state('');
  let login = $state('');
  let invitation = $state.raw<Invitation>();

  const invite = $derived(t(firm ? 'members.invite_administrator' : 'members.invite_coordinator'));

  function showInvitation(accepted: Accepted) {
    [invitation, name, login] = [accepted.invitation, '', ''];
  }
</script>

<div class="row spread">
  <svelte:element this={firm ? 'h3' : 'h2'} class="eyebrow">
    {t(firm ? 'members.administrators' : 'members.coordinators')}
  </svelte:element>
  <Button
    size="small"
    variant={people.length ? 'secondary' : 'primary'}
    disabled={!app.live}
    onclick={() => (inviting = true)}
    data-test="invite"
  >
    {invite}
  </Button>
</div>
{#each people as user (user.id)}
  {@const open = opened === user.id}
  <div class="row">
    <Button
      variant="link"
      aria-expanded={open}
      onclick={() => (opened = open ? undefined : user.id)}
      data-test="keeper"
    >
      {user.name}
    </Button>
    <span class="grow truncate muted">{user.id}</span>
    <State {...signInState(user)} />
  </div>
  {#if open}<SignInCare {user} />{/if}
{:else}
  <p class="muted">{t('members.no_administrator')}</p>
{/each}

{#if inviting}
  <ActionDialog
    title={invite}
    submit={t('people.invite.submit')}
    fields={['name', 'login']}
    action={() =>
      firm ? { type: 'invite_administrator', firm, login, name } : { type: 'invite_coordinator', login, name }}
    ondone={showInvitation}
    onclose={() => (inviting = false)}
  >
    {#snippet children(fault)}<NameAndLogin {fault} bind:name bind:login />{/snippet}
  </ActionDialog>
{/if}
{#if invitation}<InvitationDialog {invitation} onclose={() => (invitation = undefined)} />{/if}
