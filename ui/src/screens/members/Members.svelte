<!-- @component The exchange's side: what firms are waiting for, the firms themselves, and the coordinators. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { useCommands } from '../../app';
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { t } from '../../i18n';
  import { Button, Page, Select, Tabs } from '../../kit';
  import Audit from '../audit/Audit.svelte';
  import { NoRows } from '../office';
  import AdmitDialog from './AdmitDialog.svelte';
  import Firms from './Firms.svelte';
  import Keepers from './Keepers.svelte';
  import Queue from './Queue.svelte';

  const EXCHANGE = 'exchange';

  let tab = $state<'queue' | 'firms' | 'coordinators' | 'audit'>('queue');
  let admitting = $state(false);
  let selected = $state<string | null>(null);
  let log = $state(EXCHANGE);

  const members = watchOffice(() => ({ type: 'members' }));
  const queue = watchOffice(() => ({ type: 'queue' }));
  const firms = $derived(new Map(members.current?.firms.map(({ profile }) => [profile.id, profile.name])));

  useCommands(() => [
    {
      id: 'admit',
      label: t('members.admit'),
      group: t('members.title'),
      keys: 'Ctrl+N',
      hint: t('members.hint.admit'),
      disabled: !app.live,
      run: () => (admitting = true),
    },
  ]);
</script>

<Page title={t('members.title')} data-test="members-screen">
  {#snippet actions()}
    <Button
      variant="primary"
      icon={Plus}
      disabled={!app.live}
      onclick={() => (admitting = true)}
      data-test="admit-firm"
    >
      {t('members.admit')}
    </Button>
  {/snippet}
  <Tabs
    label={t('members.title')}
    bind:value={tab}
    tabs={[
      { value: 'queue', label: t('members.queue'), count: queue.current?.length },
      { value: 'firms', label: t('members.firms'), count: members.current?.firms.length },
      { value: 'coordinators', label: t('members.coordinators') },
      { value: 'audit', label: t('audit.title') },
    ]}
    data-test="members-tab"
  >
    {#if tab === 'queue'}
      <Queue {queue} />
    {:else if !members.current}
      <NoRows source={members} title={t('kit.empty')} />
    {:else if tab === 'firms'}
      <Firms members={members.current} bind:selected />
    {:else if tab === 'coordinators'}
      <div class="coordinators card stack"><Keepers firm={null} people={members.current.coordinators} /></div>
    {:else}
      {#key log}
        <Audit firm={log === EXCHANGE ? null : log} names={new Map(members.current.names)} {firms}>
          <Select
            label={t('members.log')}
            hideLabel
            bind:value={log}
            options={[
              { value: EXCHANGE, label: t('members.own_log') },
              ...[...firms].map(([value, label]) => ({ value, label })),
            ]}
            data-test="audit-of"
          />
        </Audit>
      {/key}
    {/if}
  </Tabs>
</Page>

{#if admitting}
  <AdmitDialog ondone={({ firm }) => ([tab, selected] = ['firms', firm ?? null])} onclose={() => (admitting = false)} />
{/if}

<style>
  .coordinators {
    max-width: 640px;
    margin-top: var(--space-3);
  }
</style>
