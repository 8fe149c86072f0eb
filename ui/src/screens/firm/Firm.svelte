<!-- @component The firm's people, the switches that hold for all of them, and its audit log. -->
<script lang="ts">
  import OctagonPause from '@lucide/svelte/icons/octagon-pause';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { ringName, useCommands } from '../../app';
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import type { Invitation } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { Button, Notice, Page, Tabs } from '../../kit';
  import Audit from '../audit/Audit.svelte';
  import { ActionDialog, administers, carryOut, NoRows, when } from '../office';
  import InvitationDialog from './InvitationDialog.svelte';
  import People from './People.svelte';
  import PersonDialog from './PersonDialog.svelte';
  import Security from './Security.svelte';

  let tab = $state<'people' | 'security' | 'audit'>('people');
  let dialog = $state<'invite' | 'halt'>();
  let invitation = $state.raw<Invitation>();

  const staff = watchOffice(() => ({ type: 'staff' }));
  const profile = $derived(staff.current?.profile);
  const names = $derived(new Map(staff.current?.people.map(({ user }) => [user.id, user.name])));
  const close = () => (dialog = undefined);

  useCommands(() => {
    const [label, group, hint] = [t('people.invite'), t('firm.title'), t('people.hint.invite')];
    return administers()
      ? [{ id: 'invite', label, group, keys: 'Ctrl+N', hint, disabled: !app.live, run: () => (dialog = 'invite') }]
      : [];
  });
</script>

<Page
  title={profile?.name ?? t('firm.title')}
  subtitle={profile &&
    t('firm.subtitle', {
      code: profile.own_account,
      rings: profile.rings.map(ringName).join(', ') || t('members.no_rings'),
    })}
  data-test="firm-screen"
>
  {#snippet actions()}
    {#if profile && administers()}
      {#if !profile.halt}
        <Button icon={OctagonPause} disabled={!app.live} onclick={() => (dialog = 'halt')} data-test="halt-firm">
          {t('firm.halt')}
        </Button>
      {/if}
      <Button
        variant="primary"
        icon={UserPlus}
        disabled={!app.live}
        onclick={() => (dialog = 'invite')}
        data-test="invite"
      >
        {t('people.invite')}
      </Button>
    {/if}
  {/snippet}

  {#if staff.current && profile}
    {#if profile.suspended !== null}
      <Notice tone="bad" title={t('firm.suspended')} data-test="firm-suspended">{profile.suspended}</Notice>
    {/if}
    {#if profile.halt}
      <Notice tone="warn" data-test="firm-halted">
        {t('firm.halted', { name: names.get(profile.halt.by) ?? profile.halt.by, at: when(profile.halt.at) })}
        {#snippet actions()}
          {#if administers()}
            <Button
              size="small"
              disabled={!app.live}
              onclick={() => carryOut({ type: 'lift_halt' }, t('firm.halt.lifted'))}
              data-test="lift-firm-halt"
            >
              {t('firm.halt.lift')}
            </Button>
          {/if}
        {/snippet}
      </Notice>
    {/if}
    {#if administers()}
      <Tabs
        label={t('firm.title')}
        bind:value={tab}
        tabs={[
          { value: 'people', label: t('people.title'), count: staff.current.people.length },
          { value: 'security', label: t('firm.security') },
          { value: 'audit', label: t('audit.title') },
        ]}
        data-test="firm-tab"
      >
        {#if tab === 'people'}
          <People staff={staff.current} />
        {:else if tab === 'security'}
          <Security staff={staff.current} {names} />
        {:else}
          <Audit firm={null} {names} />
        {/if}
      </Tabs>
    {:else}
      <People staff={staff.current} />
    {/if}

    {#if dialog === 'invite'}
      <PersonDialog
        firmRings={profile.rings}
        ondone={(accepted) => (invitation = accepted.invitation)}
        onclose={close}
      />
    {:else if dialog === 'halt'}
      <ActionDialog
        title={t('firm.halt')}
        submit={t('firm.halt.submit')}
        danger
        size="small"
        action={() => ({ type: 'halt' })}
        onclose={close}
      >
        <p>{t('firm.halt.detail')}</p>
      </ActionDialog>
    {/if}
  {:else}
    <NoRows source={staff} title={t('kit.empty')} />
  {/if}
</Page>

{#if invitation}<InvitationDialog {invitation} onclose={() => (invitation = undefined)} />{/if}
