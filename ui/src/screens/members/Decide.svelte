<!-- @component One waiting matter in full, with the coordinator's two answers to it. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { formatDay, formatMoney } from '../../format';
  import type { Waiting } from '../../generated/office';
  import type { Action, Decision } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { Button, TextField } from '../../kit';
  import FileFacts from '../approvals/FileFacts.svelte';
  import { ActionDialog, carryOut, formName, PanelHeading } from '../office';

  let { waiting, onclose }: { waiting: Waiting; onclose: () => void } = $props();

  let rejecting = $state(false);
  let reason = $state('');

  const { firm, firm_name, number, matter } = $derived(waiting);
  const title = $derived(t('members.matter.numbered', { matter: t(`members.matter.${matter.type}`), number }));
  const amount = $derived.by(() => {
    if (matter.type === 'deposit') return formatMoney(matter.deposit.notice.amount, matter.currency);
    return matter.type === 'return'
      ? formatMoney(matter.line.request.request.amount, matter.line.request.request.currency)
      : '';
  });
  const facts = $derived.by(() => {
    if (matter.type === 'approval') return [];
    if (matter.type === 'return') {
      const { request, due_on } = matter.line.request;
      return [
        [t('guarantee.bank'), request.bank],
        [t('clients.field.iban'), request.iban],
        [t('guarantee.due_on'), formatDay(due_on)],
      ];
    }
    const { form, reference, ring, expires_on } = matter.deposit.notice;
    const expiry = expires_on ? [[t('guarantee.expires_on'), formatDay(expires_on)]] : [];
    return [
      [t('guarantee.form'), formName(form)],
      [t('guarantee.reference'), reference],
      [t('office.ring'), ringName(ring)],
      ...expiry,
    ];
  });

  const decide = (decision: Decision): Action => ({ type: `decide_${matter.type}`, firm, number, decision });
</script>

<PanelHeading {title} {onclose}>{firm_name}</PanelHeading>
{#if matter.type === 'approval'}
  <b>{matter.line.holder}</b>
  <FileFacts file={matter.line.file} />
{:else}
  <dl class="facts">
    <dt>{t('guarantee.amount')}</dt>
    <dd><b>{amount}</b></dd>
    {#each facts as [label, value] (label)}
      <dt>{label}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
{/if}
<div class="row wrap">
  <Button
    variant="primary"
    disabled={!app.live}
    onclick={() => carryOut(decide({ type: 'accept' }), t(`members.accepted.${matter.type}`))}
    data-test="accept"
  >
    {t(`members.accept.${matter.type}`, { amount })}
  </Button>
  <Button disabled={!app.live} onclick={() => (rejecting = true)} data-test="reject">{t('members.reject')}</Button>
</div>

{#if rejecting}
  <ActionDialog
    {title}
    submit={t('members.reject')}
    danger
    fields={['reason']}
    action={() => decide({ type: 'reject', reason })}
    done={t('members.rejected')}
    onclose={() => (rejecting = false)}
  >
    {#snippet children(fault)}
      <TextField
        label={t('office.rejection')}
        hint={t('members.reason.hint')}
        required
        error={fault('reason')}
        bind:value={reason}
        data-test="reason"
      />
    {/snippet}
  </ActionDialog>
{/if}
