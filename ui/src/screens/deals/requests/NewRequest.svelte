<!-- @component Requesting an asset. The notice and the guarantee are checked while it is typed. -->
<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import X from '@lucide/svelte/icons/x';
  import { attempt, ringName } from '../../../app';
  import { watchDeals } from '../../../backend/deals';
  import { uploadDocument } from '../../../backend/office';
  import { formatDay, formatMoney } from '../../../format';
  import type { RequestDraft, RequestLine } from '../../../generated/office';
  import { language, t } from '../../../i18n';
  import { Button, Select, Segmented, toast } from '../../../kit';
  import { NONE } from '../../../trading';
  import DealPart from '../../console/asset/DealPart.svelte';
  import { sheetOf } from '../../console/asset/draft';
  import GoodsParts from '../../console/asset/GoodsParts.svelte';
  import Part from '../../console/asset/Part.svelte';
  import ProcedurePart from '../../console/asset/ProcedurePart.svelte';
  import SheetField from '../../console/SheetField.svelte';
  import { ClientPicker } from '../../office';
  import { Cite } from '../../rules';
  import FormFrame from './FormFrame.svelte';

  interface Props {
    draft: RequestDraft;
    earlier: RequestLine[];
    oncopy: (line: RequestLine) => unknown;
    onclose: (request?: number | null) => void;
  }

  let { draft = $bindable(), earlier, oncopy, onclose }: Props = $props();

  const checked = watchDeals(() => (draft ? { type: 'request_form', draft, language: language() } : null));
  const view = $derived(checked.current);

  function sent(number: number | null | undefined) {
    toast(t('requests.sent', { number: number ?? 0 }), 'good');
    onclose(number);
  }

  function copy(number: string) {
    const line = earlier.find(({ request }) => String(request.number) === number);
    if (line) oncopy(line);
  }

  async function attach() {
    const file = await uploadDocument({ type: 'dialog', title: t('deals.step.attach') });
    if (file) draft.attachments.push(file);
  }
</script>

<FormFrame
  title={t('requests.new')}
  submit={t('deals.step.request_asset')}
  {checked}
  onsent={({ number }) => sent(number)}
  onclose={() => onclose()}
  data-test="request-form"
>
  {#snippet tools()}
    {#if earlier.length > 0}
      <div class="copy">
        <Select
          label={t('requests.copy_earlier')}
          hideLabel
          value=""
          options={[
            { value: '', label: t('requests.copy_earlier') },
            ...earlier.map(({ request: { number, form } }) => ({
              value: String(number),
              label: `${number} · ${form.product}`,
            })),
          ]}
          onchange={copy}
          data-test="request-earlier"
        />
      </div>
    {/if}
  {/snippet}

  {#snippet fields(form)}
    {@const sheet = sheetOf(draft.asset, form)}
    <ProcedurePart bind:draft={draft.asset} {form} strict>
      <ClientPicker
        label={t('office.client')}
        bind:value={() => view?.client ?? null, (client) => (draft.asset.texts.client = client?.code)}
        data-test="asset-client"
      />
      {#if form.slots.attribute}
        <Segmented
          label={t('asset.field.attribute')}
          options={(['partial', 'total'] as const).map((value) => ({ value, label: t(`trading.attribute.${value}`) }))}
          bind:value={draft.attribute}
          data-test="asset-attribute"
        />
      {/if}
    </ProcedurePart>
    <GoodsParts bind:draft={draft.asset} {form} />
    {#if view?.notice}
      <Part title={t('deals.leg.session')}>
        <div class="fields">
          <SheetField {sheet} field="day" label={t('requests.date')} />
          <div class="wide"><SheetField {sheet} field="urgency" hint={t('requests.urgency.hint')} /></div>
        </div>
      </Part>
    {/if}
    <DealPart bind:draft={draft.asset} {form} />
    <Part title={t('deals.attachments')} note={t('requests.attachments.note')}>
      <div class="row wrap">
        {#each draft.attachments as file, index (index)}
          <span class="row" data-test="request-attachment">
            {file.file_name}
            <Button
              size="small"
              variant="ghost"
              icon={X}
              label={t('requests.detach', { name: file.file_name })}
              onclick={() => draft.attachments.splice(index, 1)}
            />
          </span>
        {/each}
        <Button icon={Paperclip} onclick={() => attempt(attach)} data-test="request-attach">
          {t('deals.step.attach')}
        </Button>
      </div>
    </Part>
  {/snippet}

  {#snippet summary(form)}
    {#if view}
      <div class="row spread">
        <h2 class="eyebrow">{t('requests.summary')}</h2>
        <Cite citation={view.citation} />
      </div>
      <p><b>{ringName(form.ring)}</b> · {t(`trading.kind.${form.kind}`)}</p>
      <dl class="facts">
        {#if view.notice}
          <dt>{t('requests.notice')}</dt>
          <dd>{t('duration.days', { count: view.notice.days })}</dd>
          <dt>{t('requests.earliest')}</dt>
          <dd data-test="request-earliest">{formatDay(view.notice.earliest)}</dd>
          <dt>{t('requests.guarantee')}</dt>
          <dd data-test="request-guarantee">
            <b>{form.guarantee ? formatMoney(form.guarantee, form.currency) : NONE}</b>
          </dd>
        {/if}
        <dt>{t('requests.free')}</dt>
        <dd>{formatMoney(view.free, form.currency)}</dd>
      </dl>
      <p class="muted small">
        {t(view.notice ? 'requests.guarantee.note' : 'requests.dates_by_exchange')}
        {#if view.most_fee}{t('requests.most_fee', { most: formatMoney(view.most_fee, form.currency) })}{/if}
      </p>
    {/if}
  {/snippet}
</FormFrame>

<style>
  .copy {
    width: 280px;
  }

  .wide {
    grid-column: 2 / -1;
  }
</style>
