<!-- @component One client: its details, limits, approval files and dealings. -->
<script lang="ts">
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { formatDay, formatMoney } from '../../format';
  import type { ClientCard } from '../../generated/office';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { NONE } from '../../trading';
  import FileDialog from '../approvals/FileDialog.svelte';
  import { ClientPapers } from '../deals';
  import {
    ActionDialog,
    administers,
    approvalState,
    carryOut,
    clientState,
    LimitsFacts,
    PanelHeading,
    State,
  } from '../office';
  import ClientDialog from './ClientDialog.svelte';
  import ClientLimits from './ClientLimits.svelte';
  import Dealings from './Dealings.svelte';

  let { card, onclose }: { card: ClientCard; onclose: () => void } = $props();

  let dialog = $state<'edit' | 'limits' | 'file' | 'remove'>();

  const { client, standing, tied, own_account } = $derived(card.line);
  const { code, details, suspended } = $derived(client);
  const close = () => (dialog = undefined);

  function toggleSuspension() {
    const done = t(suspended ? 'clients.reinstated' : 'clients.suspended', { name: details.name });
    return carryOut({ type: 'set_client_suspended', client: code, suspended: !suspended }, done);
  }
</script>

<PanelHeading title={details.name} {onclose}>
  <span data-test="client-code">{code}</span>
  <State {...clientState(standing)} />
</PanelHeading>

{#if administers()}
  {@const disabled = !app.live}
  <div class="row wrap">
    <Button size="small" {disabled} onclick={() => (dialog = 'edit')} data-test="edit-client">
      {t('office.edit')}
    </Button>
    <Button size="small" {disabled} onclick={() => (dialog = 'limits')} data-test="client-limits">
      {t('office.limits')}
    </Button>
    <Button size="small" {disabled} onclick={toggleSuspension} data-test="suspend-client">
      {t(suspended ? 'office.reinstate' : 'office.suspend')}
    </Button>
    {#if !own_account}
      <Button size="small" variant="ghost" {disabled} onclick={() => (dialog = 'remove')} data-test="remove-client">
        {t('clients.remove')}
      </Button>
    {/if}
  </div>
{/if}

<dl class="facts">
  <dt>{t('clients.field.tax_id')}</dt>
  <dd>{details.tax_id}</dd>
  <dt>{t('clients.field.iban')}</dt>
  <dd>{details.iban ?? NONE}</dd>
  <dt>{t('clients.field.email')}</dt>
  <dd>{details.email ?? NONE}</dd>
  <dt>{t('clients.field.mandate_until')}</dt>
  <dd>{details.mandate_until ? formatDay(details.mandate_until) : t('clients.mandate.endless')}</dd>
  <LimitsFacts limits={client.limits} />
  {#each tied as { currency, guarantee, open_value } (currency)}
    <dt>{t('clients.blocked')}</dt>
    <dd data-test="client-blocked"><b>{formatMoney(guarantee, currency)}</b></dd>
    <dt>{t('office.open_value')}</dt>
    <dd>{formatMoney(open_value, currency)}</dd>
  {/each}
</dl>

<hr />
<div class="row spread">
  <h3 class="eyebrow">{t('approvals.title')}</h3>
  {#if administers()}
    <Button size="small" variant="link" disabled={!app.live} onclick={() => (dialog = 'file')} data-test="client-file">
      {t('approvals.file')}
    </Button>
  {/if}
</div>
{#if card.approvals.length > 0}
  <dl class="facts">
    {#each card.approvals as line (line.file.number)}
      <dt>{ringName(line.file.filing.ring)}</dt>
      <dd data-test="client-approval">
        {#if line.file.status.type === 'validated'}{formatDay(line.file.valid_until)}{/if}
        <State {...approvalState(line)} />
      </dd>
    {/each}
  </dl>
{:else}
  <p class="muted">{t('clients.no_approval')}</p>
{/if}

<ClientPapers client={code} />

<Dealings client={code} />

{#if dialog === 'edit'}
  <ClientDialog {client} onclose={close} />
{:else if dialog === 'limits'}
  <ClientLimits {client} onclose={close} />
{:else if dialog === 'file'}
  <FileDialog holder={{ code, name: details.name }} onclose={close} />
{:else if dialog === 'remove'}
  <ActionDialog
    title={t('clients.remove.title')}
    submit={t('clients.remove.submit', { code })}
    danger
    size="small"
    action={() => ({ type: 'remove_client', client: code })}
    done={t('clients.removed', { name: details.name })}
    onclose={close}
  >
    <p>{t('clients.remove.detail', { name: details.name })}</p>
  </ActionDialog>
{/if}
