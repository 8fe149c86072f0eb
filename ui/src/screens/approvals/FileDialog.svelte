<!-- @component Files for approval in a ring: its checklist, with a document for each line. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import { untrack } from 'svelte';
  import { Attempt, ringName } from '../../app';
  import { onSignal } from '../../backend';
  import { uploadDocument, watchOffice } from '../../backend/office';
  import type { FileSource, UploadedFile } from '../../generated/app';
  import type { ClientName } from '../../generated/office';
  import type { Action } from '../../generated/protocol';
  import type { FirmFault, Paper } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, DateField, Notice, Select } from '../../kit';
  import { ActionDialog, capitalised, ClientPicker, lacking, paperName } from '../office';

  interface Props {
    ring?: string;
    holder?: ClientName | null;
    onclose: () => void;
  }

  let { ring: firstRing, holder = null, onclose }: Props = $props();

  let ringId = $state(untrack(() => firstRing));
  let client = $state.raw(untrack(() => holder));
  let issuedOn = $state<string | null>('');
  let attached = $state<Partial<Record<Paper, UploadedFile>>>({});
  const uploading = new Attempt();

  const all = watchOffice(() => ({ type: 'rings' }));
  const rings = $derived(all.current?.filter((one) => one.granted && one.approval !== 'nobody') ?? []);
  const ring = $derived(rings.find((one) => one.id === ringId) ?? rings[0]);
  const checklist = $derived(ring?.checklist ?? []);
  const hasExtract = $derived(attached.registry_extract !== undefined);

  const lineName = (line: Paper[]) =>
    capitalised(line.map((paper) => t(`problem.paper.${paper}`)).join(` ${t('approvals.or')} `));

  function attach(line: Paper[], paper: Paper, source: FileSource) {
    return uploading.run(async () => {
      const file = await uploadDocument(source);
      if (file)
        attached = { ...attached, ...Object.fromEntries(line.map((other) => [other, undefined])), [paper]: file };
    });
  }

  $effect(() =>
    onSignal('file_dropped', () => {
      const line = checklist.find((papers) => !papers.some((paper) => attached[paper]));
      if (line?.[0]) void attach(line, line[0], { type: 'dropped' });
    }),
  );

  function action(): Action | FirmFault {
    if (!ring) return lacking('', 'client');
    if (hasExtract && !issuedOn) return lacking(issuedOn, 'issued_on');
    const papers = checklist.flat().flatMap((paper) => {
      const file = attached[paper];
      return file ? [{ paper, ...file, issued_on: paper === 'registry_extract' ? issuedOn : null }] : [];
    });
    const code = ring.approval === 'firm' ? null : (client?.code ?? null);
    return { type: 'file_approval', filing: { ring: ring.id, client: code, papers } };
  }
</script>

<ActionDialog
  title={t('approvals.file')}
  submit={t('approvals.submit')}
  fields={ring ? ['client', 'issued_on'] : []}
  {action}
  done={t('approvals.filed')}
  {onclose}
  data-test="file-dialog"
>
  {#snippet children(fault)}
    {#if all.current && !ring}<Notice>{t('approvals.no_ring')}</Notice>{/if}
    <Select
      label={t('office.ring')}
      hint={ring && t(ring.approval === 'firm' ? 'approvals.firm_files' : 'approvals.client_files')}
      value={ring?.id ?? null}
      options={rings.map(({ id }) => ({ value: id, label: ringName(id) }))}
      onchange={(id) => (ringId = id)}
      data-test="ring"
    />
    {#if ring?.approval === 'client_to_sell'}
      <ClientPicker label={t('office.client')} error={fault('client')} bind:value={client} data-test="holder" />
    {/if}
    <ul class="stack">
      {#each checklist as line (line[0])}
        {@const met = line.find((paper) => attached[paper])}
        <li class="row" data-test="checklist-line">
          {#if met}<span class="good"><CircleCheck size={16} /></span>{:else}<span class="muted">
              <CircleDashed size={16} />
            </span>{/if}
          <div class="grow">
            <p>{met ? paperName(met) : lineName(line)}</p>
            <p class="muted small truncate">{met ? attached[met]?.file_name : t('approvals.not_attached')}</p>
          </div>
          {#each line as paper (paper)}
            <Button
              size="small"
              onclick={() => attach(line, paper, { type: 'dialog', title: paperName(paper) })}
              data-test="attach-{paper}"
            >
              {#if line.length > 1}
                {t('approvals.attach_which', { paper })}
              {:else}
                {t(met ? 'approvals.replace' : 'approvals.attach')}<span class="visually-hidden">
                  {paperName(paper)}
                </span>
              {/if}
            </Button>
          {/each}
        </li>
      {/each}
    </ul>
    <p class="muted small">{t('approvals.drop')}</p>
    {#if uploading.error}<Notice tone="bad">{uploading.error}</Notice>{/if}
    {#if hasExtract}
      <DateField
        label={t('approvals.issued_on')}
        hint={t('approvals.issued_on.hint')}
        error={fault('issued_on')}
        bind:value={issuedOn}
        data-test="issued-on"
      />
    {/if}
  {/snippet}
</ActionDialog>

<style>
  ul {
    gap: var(--space-2);
    padding: 0;
  }
</style>
