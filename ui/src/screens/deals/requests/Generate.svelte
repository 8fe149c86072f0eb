<!-- @component The coordinator turns a request into an asset: what the exchange sets, the hours and the fee. -->
<script lang="ts">
  import { watchDeals } from '../../../backend/deals';
  import { formatMoney } from '../../../format';
  import type { AssetDraft, RequestLine } from '../../../generated/office';
  import { language, t } from '../../../i18n';
  import { toast } from '../../../kit';
  import { sheetOf } from '../../console/asset/draft';
  import ExchangePart from '../../console/asset/ExchangePart.svelte';
  import Part from '../../console/asset/Part.svelte';
  import HoursFacts from '../../console/HoursFacts.svelte';
  import HoursFields from '../../console/HoursFields.svelte';
  import SheetField from '../../console/SheetField.svelte';
  import FormFrame from './FormFrame.svelte';
  import RequestFacts from './RequestFacts.svelte';

  let { line, draft = $bindable(), onclose }: { line: RequestLine; draft: AssetDraft; onclose: () => void } = $props();

  const request = $derived(line.request.number);
  const checked = watchDeals(() => ({ type: 'generation', request, draft, language: language() }));
  const mostFee = $derived(checked.current?.most_fee);

  function generated(asset: string | null | undefined) {
    toast(t('console.listed', { asset: asset ?? '' }), 'good');
    onclose();
  }
</script>

<FormFrame
  title={t('requests.generate', { number: request })}
  submit={t('deals.step.generate')}
  {checked}
  onsent={({ asset }) => generated(asset)}
  onclose={() => onclose()}
  data-test="generation-form"
>
  {#snippet fields(form)}
    {@const sheet = sheetOf(draft, form)}
    <p class="muted">{t('deals.step.generate.detail')}</p>
    <ExchangePart bind:draft {form} />
    <Part title={t('asset.part.hours')} note={t(form.hours_stated ? 'asset.hours.stated' : 'asset.hours.suggested')}>
      <HoursFields {sheet} zone={form.zone} />
    </Part>
    {#if form.slots.transfer_date}
      <Part title={t('asset.part.deal')}>
        <div class="fields">
          <SheetField {sheet} field="transfer_date" hint={t('kit.day_pattern')} />
          <SheetField {sheet} field="payment_date" hint={t('kit.day_pattern')} />
        </div>
      </Part>
    {/if}
    {#if mostFee}
      <Part title={t('asset.field.fee')}>
        <div class="fields">
          <SheetField
            {sheet}
            field="fee"
            suffix={form.currency}
            hint={t('requests.fee.hint', { most: formatMoney(mostFee, form.currency) })}
          />
        </div>
      </Part>
    {/if}
    <Part title={t('asset.summary')}>
      <div class="fields">
        {#if form.schedule}<HoursFacts schedule={form.schedule} zone={form.zone} />{/if}
        {#if form.guarantee}
          <dl class="facts">
            <dt>{t('asset.guarantee.whole')}</dt>
            <dd data-test="asset-whole-guarantee">{formatMoney(form.guarantee, form.currency)}</dd>
          </dl>
        {/if}
      </div>
    </Part>
  {/snippet}

  {#snippet summary()}
    <h2 class="eyebrow">{t('requests.number', { number: request })}</h2>
    <RequestFacts {line} />
  {/snippet}
</FormFrame>
