<!-- @component One member firm: its rings, its standing, its guarantee and its administrators. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { formatMoney } from '../../format';
  import type { MemberLine } from '../../generated/office';
  import type { Currency } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Dialog, Notice, TextField } from '../../kit';
  import Statement from '../guarantee/Statement.svelte';
  import { ActionDialog, carryOut, RingChoice } from '../office';
  import CorrectDialog from './CorrectDialog.svelte';
  import Keepers from './Keepers.svelte';

  let { member, today }: { member: MemberLine; today: string } = $props();

  let dialog = $state<'correct' | 'rings' | 'suspend' | Currency>();
  let rings = $state<string[]>([]);
  let reason = $state('');

  const all = watchOffice(() => ({ type: 'rings' }));
  const { id: firm, name, suspended } = $derived(member.profile);
  const stated = $derived(member.balances.find((balance) => balance.currency === dialog));
  const close = () => (dialog = undefined);

  function chooseRings() {
    rings = [...member.profile.rings];
    dialog = 'rings';
  }
</script>

{#if suspended !== null}<Notice tone="bad" title={t('office.reason')}>{suspended}</Notice>{/if}
<div class="row wrap">
  <Button size="small" disabled={!app.live} onclick={() => (dialog = 'correct')} data-test="correct-firm">
    {t('members.correct')}
  </Button>
  <Button size="small" disabled={!app.live} onclick={chooseRings} data-test="grant-rings">{t('members.grant')}</Button>
  <Button
    size="small"
    disabled={!app.live}
    onclick={() =>
      suspended === null
        ? (dialog = 'suspend')
        : carryOut({ type: 'reinstate_firm', firm }, t('members.reinstated', { name }))}
    data-test="suspend-firm"
  >
    {t(suspended === null ? 'office.suspend' : 'office.reinstate')}
  </Button>
</div>
<dl class="facts">
  <dt>{t('clients.field.tax_id')}</dt>
  <dd>{member.tax_id}</dd>
  <dt>{t('members.own_account')}</dt>
  <dd>{member.profile.own_account}</dd>
  <dt>{t('office.rings')}</dt>
  <dd data-test="firm-rings">{member.profile.rings.map(ringName).join(', ') || t('members.no_rings')}</dd>
</dl>
{#if member.balances.length > 0}
  <table>
    <thead>
      <tr>
        <th>{t('guarantee.statement')}</th>
        <th class="figure">{t('guarantee.deposited')}</th>
        <th class="figure">{t('guarantee.free')}</th>
      </tr>
    </thead>
    <tbody>
      {#each member.balances as { currency, deposited, free } (currency)}
        <tr>
          <td>
            <Button variant="link" size="small" onclick={() => (dialog = currency)} data-test="statement-{currency}">
              {currency}
            </Button>
          </td>
          <td class="figure">{formatMoney(deposited)}</td>
          <td class="figure">{formatMoney(free)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
<Keepers {firm} people={member.administrators} />

{#if dialog === 'correct'}
  <CorrectDialog {member} onclose={close} />
{:else if dialog === 'rings'}
  <ActionDialog
    title={t('members.grant.title', { name })}
    submit={t('kit.save')}
    action={() => ({ type: 'grant_rings', firm, rings })}
    onclose={close}
  >
    <RingChoice among={all.current?.map((ring) => ring.id) ?? []} bind:chosen={rings} />
    <p class="muted">{t('members.grant.detail')}</p>
  </ActionDialog>
{:else if dialog === 'suspend'}
  <ActionDialog
    title={name}
    submit={t('members.suspend.submit')}
    danger
    fields={['reason']}
    action={() => ({ type: 'suspend_firm', firm, reason })}
    onclose={close}
  >
    {#snippet children(fault)}
      <p>{t('members.suspend.detail')}</p>
      <TextField
        label={t('office.reason')}
        hint={t('members.reason.hint')}
        required
        error={fault('reason')}
        bind:value={reason}
        data-test="reason"
      />
    {/snippet}
  </ActionDialog>
{:else if stated}
  <Dialog title={t('members.statement', { name, currency: stated.currency })} size="large" onclose={close}>
    <Statement {firm} balance={stated} {today} />
  </Dialog>
{/if}
