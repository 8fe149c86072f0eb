<!-- @component All that a request asks for. -->
<script lang="ts">
  import { ringName } from '../../../app';
  import { formatDay, formatPrice, formatQuantity } from '../../../format';
  import type { RequestLine } from '../../../generated/office';
  import { t, type MessageKey } from '../../../i18n';
  import { Notice } from '../../../kit';
  import { clientText } from '../../../trading';
  import { dealLines, swapText } from '../../market/terms';
  import FileLink from '../step/FileLink.svelte';

  let { line }: { line: RequestLine } = $props();

  const { form, follows } = $derived(line.request);
  const { special, unit } = $derived(form);
  const priceUnit = $derived(line.price_currency === null ? t('trading.ratio') : `${line.price_currency}/${unit}`);
  const secrecy = $derived(t(form.publish_ceiling ? 'console.published' : 'console.secret'));
  const fuels = $derived(special?.type === 'fuel_cards' ? special.terms.fuels : []);

  const facts: [MessageKey, string | null | undefined | false, ...unknown[]][] = $derived([
    ['asset.field.product', form.product],
    ['asset.field.quantity', form.quantity && formatQuantity(form.quantity, unit)],
    ['asset.field.fuels', fuels.map(({ name, quantity }) => `${name} ${formatQuantity(quantity, unit)}`).join('; ')],
    ['market.term.swap', special?.type === 'swap' && swapText(special.swap)],
    ['asset.field.reference_price', form.ceiling && `${formatPrice(form.ceiling, 2, priceUnit)} · ${secrecy}`],
    ['requests.date', form.date && formatDay(form.date)],
    ['requests.follows', follows],
    ['office.ring', ringName(form.ring)],
    ['asset.field.kind', `${t(`trading.kind.${form.kind}`)} · ${t(`trading.side.${form.side}`)}`],
    ['asset.field.attribute', form.attribute && t(`trading.attribute.${form.attribute}`)],
    ['requests.firm', line.firm.name],
    ['office.client', clientText(line.client)],
    ['requests.counterparty', line.counterparty?.name],
    ['asset.contract', t(`asset.contract.${form.contract}`)],
    ['asset.field.delivery', form.delivery],
    ['asset.field.payment', form.payment],
    ['asset.field.quality', form.quality],
    ['market.term.reserves', t('market.term.reserves.taken', { taken: form.reserves })],
    ...dealLines(form.terms, form.reserves),
  ]);
</script>

{#if form.urgency}
  <Notice tone="warn" title={t('asset.field.urgency')} data-test="request-urgency">
    <p>{form.urgency}</p>
    {#if line.short_of}<p class="small">{t('requests.short_of', { earliest: formatDay(line.short_of) })}</p>{/if}
  </Notice>
{/if}
<dl class="facts" data-test="request-facts">
  {#each facts as [name, value] (name)}
    {#if value}
      <dt>{t(name)}</dt>
      <dd>{value}</dd>
    {/if}
  {/each}
</dl>
{#each form.attachments as file, index (index)}<FileLink {file} />{/each}

<style>
  dd {
    overflow-wrap: anywhere;
  }
</style>
