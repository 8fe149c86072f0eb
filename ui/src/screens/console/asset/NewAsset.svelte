<!-- @component Defining and scheduling an asset, from nothing or from an earlier one. -->
<script lang="ts">
  import { attempt, ringName, useCommands } from '../../../app';
  import { app } from '../../../backend';
  import { copyAsset, earlierAssets } from '../../../backend/console';
  import { formatMoney, formatQuantity } from '../../../format';
  import type { AssetDraft, EarlierAsset } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button, Combobox, ListState, Notice } from '../../../kit';
  import HoursFacts from '../HoursFacts.svelte';
  import { Sender } from '../send.svelte';
  import AssetFields from './AssetFields.svelte';
  import { blankDraft, checkDraft } from './draft';
  import Outstanding from './Outstanding.svelte';

  interface Props {
    draft: AssetDraft;
    onlisted: (asset: string) => void;
  }

  let { draft = $bindable(), onlisted }: Props = $props();

  const checked = checkDraft(() => draft);
  const sender = new Sender();
  const form = $derived(checked.current);
  const definition = $derived(form?.definition);
  const loaded = $derived(form !== undefined);

  let fields = $state<HTMLElement>();
  let source = $state.raw<EarlierAsset | null>(null);

  $effect(() => {
    if (loaded) fields?.querySelector('select')?.focus();
  });

  async function list() {
    if (!definition || !checked.settled || sender.busy) return;
    const accepted = await sender.send({ type: 'define_asset', definition });
    if (accepted?.asset) onlisted(accepted.asset);
  }

  function copy(earlier: EarlierAsset | null) {
    if (earlier) void attempt(async () => (draft = await copyAsset(earlier.id)));
  }

  function clear() {
    draft = blankDraft();
    source = null;
  }

  useCommands(() => [
    {
      id: 'list-asset',
      label: t('asset.submit'),
      group: t('console.title'),
      keys: 'Ctrl+Enter',
      hint: t('asset.submit.hint'),
      disabled: !definition || !app.live,
      run: list,
    },
  ]);
</script>

<div class="form stack" bind:this={fields} data-test="asset-form">
  <div class="row spread wrap">
    <h1>{t('asset.new')}</h1>
    <div class="row">
      <div class="copy">
        <Combobox
          label={t('asset.copy_earlier')}
          hideLabel
          placeholder={t('asset.copy_earlier')}
          search={earlierAssets}
          itemKey={(earlier) => earlier.id}
          itemLabel={(earlier) => `${earlier.id} · ${earlier.product}`}
          bind:value={source}
          onchange={copy}
          data-test="asset-earlier"
        />
      </div>
      <Button variant="ghost" onclick={clear} data-test="asset-clear">{t('asset.clear')}</Button>
    </div>
  </div>
  {#if form}
    <AssetFields bind:draft {form} />
  {:else}
    <ListState state={checked.error ? 'failed' : 'loading'} detail={checked.error} />
  {/if}
</div>

<aside class="stack" aria-label={t('asset.summary')}>
  {#if form}
    <div class="summary stack grow">
      <h2 class="eyebrow">{t('asset.summary')}</h2>
      <div>
        {#if definition}
          {@const { product, quantity, unit } = definition.asset}
          <p class="product">{product}{quantity === null ? '' : ` · ${formatQuantity(quantity, unit)}`}</p>
        {/if}
        <p>{ringName(form.ring)} · {t(`trading.kind.${form.kind}`)}</p>
      </div>
      {#if form.schedule}<HoursFacts schedule={form.schedule} zone={form.zone} />{/if}
      {#if form.day_off}<Notice tone="warn" data-test="asset-day-off">{t('asset.day_off')}</Notice>{/if}
      {#if form.guarantee}
        <dl class="facts">
          <dt>{t('asset.guarantee.whole')}</dt>
          <dd data-test="asset-whole-guarantee">{formatMoney(form.guarantee, form.currency)}</dd>
        </dl>
      {/if}
      <hr />
      <Outstanding {form} />
    </div>
  {/if}
  {#if sender.error}<Notice tone="bad" data-test="asset-failure">{sender.error}</Notice>{/if}
  <p class="muted small">{t('asset.submit.note')}</p>
  <Button
    variant="primary"
    size="large"
    keys="Ctrl Enter"
    disabled={!definition || !app.live}
    busy={sender.busy || !checked.settled}
    onclick={list}
    data-test="asset-submit"
  >
    {t('asset.submit')}
  </Button>
</aside>

<style>
  .form {
    padding: var(--space-4) 20px;
    overflow: auto;

    & > :global(*) {
      max-width: 960px;
    }
  }

  .copy {
    width: 300px;
  }

  aside {
    min-height: 0;
    padding: var(--space-4);
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .summary {
    overflow: auto;
  }

  .product {
    font-size: var(--text-lg);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
