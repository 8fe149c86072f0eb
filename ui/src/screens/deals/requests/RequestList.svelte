<!-- @component The requests, those that wait first, and beside them the chosen one with what may be done about it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { EXCHANGE_ZONE, go, ringName } from '../../../app';
  import { app, type Watched } from '../../../backend';
  import { formatDay, formatMoney, formatQuantity } from '../../../format';
  import type { RequestLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button, DataTable, Notice, type Column } from '../../../kit';
  import { isZero, NONE } from '../../../trading';
  import { NoRows, PanelHeading, Split, State, when } from '../../office';
  import Due from '../Due.svelte';
  import Steps from '../step/Steps.svelte';
  import RequestFacts from './RequestFacts.svelte';

  interface Props {
    requests: Watched<RequestLine[]>;
    chosen: number;
    oncopy: (line: RequestLine) => unknown;
    ongenerate: (line: RequestLine) => unknown;
  }

  let { requests, chosen, oncopy, ongenerate }: Props = $props();

  const TONES = { waiting: 'accent', withdrawn: 'neutral', refused: 'bad', generated: 'good' } as const;

  const line = $derived(requests.current?.find(({ request }) => request.number === chosen));
  const title = $derived(line && t('requests.number', { number: chosen }));
  const holder = (it: RequestLine) => (app.is('coordinator') ? it.firm.name : it.client.name);

  const columns: Column<RequestLine>[] = $derived([
    {
      id: 'number',
      label: t('requests.column.number'),
      width: 56,
      figure: true,
      text: (it) => String(it.request.number),
    },
    {
      id: 'product',
      label: t('asset.field.product'),
      grow: 2,
      text: (it) => it.request.form.product,
      sortBy: (it) => it.request.form.product,
    },
    {
      id: 'quantity',
      label: t('asset.field.quantity'),
      width: 104,
      figure: true,
      text: ({ request: { form } }) => (form.quantity === null ? NONE : formatQuantity(form.quantity, form.unit)),
    },
    { id: 'ring', label: t('office.ring'), grow: 2, text: (it) => ringName(it.request.form.ring) },
    {
      id: 'holder',
      label: t(app.is('coordinator') ? 'requests.firm' : 'office.client'),
      grow: 2,
      text: holder,
      sortBy: holder,
    },
    {
      id: 'date',
      label: t('requests.date'),
      width: 110,
      text: ({ request: { form } }) => (form.date === null ? NONE : formatDay(form.date)),
      sortBy: (it) => it.request.form.date,
    },
    { id: 'state', label: t('office.state'), width: 124, cell: standing },
  ]);
</script>

{#snippet standing({ request: { status } }: RequestLine)}
  <State text={t(`requests.status.${status.type}`)} tone={TONES[status.type]} />
{/snippet}
{#snippet empty()}<NoRows source={requests} title={t('requests.none')} detail={t('requests.none.detail')} />{/snippet}

<Split label={title} data-test="request">
  <DataTable
    label={t('requests.list')}
    rows={requests.current ?? []}
    {columns}
    rowKey={({ request }) => request.number}
    selected={chosen}
    onselect={({ request }) => go('requests', String(request.number))}
    {empty}
    data-test="requests"
  />
  {#snippet panel()}
    {#if line && title}
      {@const { status, form, at } = line.request}
      <PanelHeading {title} onclose={() => go('requests')}>{when(at)} {@render standing(line)}</PanelHeading>
      {#if status.type === 'waiting'}
        <p>{t('requests.answer_by')} <Due at={line.generate_by} zone={EXCHANGE_ZONE} dated /></p>
      {:else if status.type === 'refused'}
        <Notice tone="bad" title={t('requests.refused_at', { at: when(status.at) })} data-test="refusal-reason">
          {status.reason}
        </Notice>
      {:else if status.type === 'generated'}
        <Notice tone="good" title={t('requests.generated_at', { at: when(status.at) })}>
          <p>
            <Button variant="link" onclick={() => go('contracts', status.asset)} data-test="request-asset">
              {status.asset}
            </Button>
          </p>
          {#if !isZero(status.fee)}
            <p data-test="request-fee">
              {t('requests.fee', { fee: formatMoney(status.fee, line.currency), paid: status.fee_paid_at !== null })}
            </p>
          {/if}
        </Notice>
      {/if}
      <div class="row wrap">
        {#if line.choices.some(({ command }) => command.type === 'generate')}
          <Button
            size="small"
            variant="primary"
            disabled={!app.live}
            onclick={() => ongenerate(line)}
            data-test="generate"
          >
            {t('deals.step.generate')}
          </Button>
        {/if}
        {#key chosen}
          <Steps
            choices={line.choices.filter(({ command }) => command.type !== 'generate')}
            about="{title} · {form.product}"
          />
        {/key}
        {#if app.is('broker')}
          <Button size="small" icon={Copy} onclick={() => oncopy(line)} data-test="copy-request">
            {t('requests.copy')}
          </Button>
        {/if}
      </div>
      <RequestFacts {line} />
    {/if}
  {/snippet}
</Split>
