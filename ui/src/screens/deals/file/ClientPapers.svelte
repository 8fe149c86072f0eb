<!-- @component A client's file: documents that are filed once, and go with each order that needs them. -->
<script lang="ts">
  import { app } from '../../../backend';
  import { watchDeals } from '../../../backend/deals';
  import { t } from '../../../i18n';
  import { Button, Dialog, Form, Select, TextField } from '../../../kit';
  import FileLink from '../step/FileLink.svelte';
  import StepButton from '../step/StepButton.svelte';
  import { paperText } from '../words';
  import { filePaper } from './filing';

  let { client }: { client: string } = $props();

  /** A supply commitment is for one asset, so it is filed from that asset's ticket. */
  const KINDS = [
    'data_sheet',
    'conformity',
    'delivery_authorisation',
    'proof_of_production',
    'analysis_report',
    'proof_of_origin',
    'other',
  ] as const;

  const papers = watchDeals(
    () => ({ type: 'client_file', client }),
    (view) => view.client,
  );
  const keeps = $derived(app.is('broker') || app.is('administrator'));

  let adding = $state(false);
  let kind = $state<(typeof KINDS)[number]>('data_sheet');
  let name = $state('');
  let product = $state('');

  async function add() {
    await filePaper(client, kind === 'other' ? { type: kind, name } : { type: kind }, product.trim() || null);
    adding = false;
  }
</script>

<hr />
<div class="row spread">
  <h3 class="eyebrow">{t('deals.file')}</h3>
  {#if keeps}
    <Button size="small" variant="link" disabled={!app.live} onclick={() => (adding = true)} data-test="add-paper">
      {t('deals.file.add')}
    </Button>
  {/if}
</div>
{#each papers.current ?? [] as { number, content } (number)}
  <div class="row" data-test="client-paper">
    <div class="grow">
      <p>
        {paperText(content.paper)}
        <span class="muted small">· {content.asset ?? content.product ?? t('deals.file.any_product')}</span>
      </p>
      <FileLink file={content.file} />
    </div>
    {#if keeps}
      <StepButton
        command={{ type: 'withdraw_paper', paper: number }}
        about={paperText(content.paper)}
        variant="ghost"
      />
    {/if}
  </div>
{:else}
  <p class="muted">{papers.error ?? t(papers.current ? 'deals.file.none' : 'kit.loading')}</p>
{/each}

{#if adding}
  <Dialog title={t('deals.file.add')} size="small" onclose={() => (adding = false)} data-test="paper-dialog">
    <Form onsubmit={add}>
      <Select
        label={t('deals.file.kind')}
        options={KINDS.map((value) => ({ value, label: t(`deals.paper.${value}`) }))}
        bind:value={kind}
        data-test="paper-kind"
      />
      {#if kind === 'other'}
        <TextField
          label={t('deals.file.name')}
          hint={t('deals.file.name.hint')}
          bind:value={name}
          data-test="paper-name"
        />
      {/if}
      <TextField
        label={t('asset.field.product')}
        hint={t('deals.file.product.hint')}
        bind:value={product}
        data-test="paper-product"
      />
      <Button
        type="submit"
        variant="primary"
        disabled={!app.live || (kind === 'other' && !name.trim())}
        data-test="submit"
      >
        {t('deals.file.choose')}
      </Button>
    </Form>
  </Dialog>
{/if}
