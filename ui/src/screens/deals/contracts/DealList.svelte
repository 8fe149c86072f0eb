<!-- @component The deals under way and those lately finished, each with the leg of its road that it is on. -->
<script lang="ts">
  import { go } from '../../../app';
  import type { Watched } from '../../../backend';
  import { formatDate, formatMoney } from '../../../format';
  import type { DealLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { DataTable, type Column } from '../../../kit';
  import { isZero, NONE, quantityText, valueText } from '../../../trading';
  import { NoRows, State } from '../../office';

  let { deals }: { deals: Watched<DealLine[]> } = $props();

  const TONES = { current: 'accent', failed: 'bad', done: 'neutral', ahead: 'neutral' } as const;

  const unlessZero = (figure: string, text: string) => (isZero(figure) ? NONE : text);

  const columns: Column<DealLine>[] = $derived([
    {
      id: 'asset',
      label: t('office.asset'),
      grow: 3,
      text: ({ label }) => `${label.product} · ${label.id}`,
      sortBy: ({ label }) => label.product,
    },
    {
      id: 'session',
      label: t('deals.leg.session'),
      width: 110,
      text: (line) => formatDate(line.starts, line.label.zone),
      sortBy: (line) => line.starts,
    },
    { id: 'leg', label: t('office.state'), width: 210, cell: leg },
    { id: 'parties', label: t('deals.parties'), grow: 3, text: (line) => line.parties.join(', ') || NONE },
    {
      id: 'quantity',
      label: t('asset.field.quantity'),
      width: 110,
      figure: true,
      text: (line) => unlessZero(line.quantity, quantityText(line.quantity, line.label)),
    },
    {
      id: 'value',
      label: t('deals.value'),
      width: 160,
      figure: true,
      text: (line) => unlessZero(line.value, valueText(line.value, line.label)),
      sortBy: (line) => line.value,
    },
    {
      id: 'blocked',
      label: t('clients.blocked'),
      width: 150,
      figure: true,
      text: (line) => unlessZero(line.blocked, formatMoney(line.blocked, line.label.currency)),
      sortBy: (line) => line.blocked,
    },
  ]);
</script>

{#snippet leg({ milestone: { leg, state } }: DealLine)}
  {@const name = t(`deals.leg.${leg}`)}
  <State
    text={state === 'done'
      ? t('deals.over')
      : state === 'failed'
        ? `${name}: ${t('deals.leg_state.failed', { leg })}`
        : name}
    tone={TONES[state]}
  />
{/snippet}
{#snippet empty()}<NoRows source={deals} title={t('deals.list.none')} detail={t('deals.list.none.detail')} />{/snippet}

<DataTable
  label={t('deals.list')}
  rows={deals.current ?? []}
  {columns}
  rowKey={({ label }) => label.id}
  onactivate={({ label }) => go('contracts', label.id)}
  activateOnClick
  {empty}
  data-test="deals"
/>
