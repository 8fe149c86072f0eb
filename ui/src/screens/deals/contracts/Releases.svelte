<!-- @component Each blocked guarantee, and what is still needed to free it. -->
<script lang="ts">
  import { go } from '../../../app';
  import { app, type Watched } from '../../../backend';
  import { formatMoney } from '../../../format';
  import type { ReleaseLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { DataTable, type Column } from '../../../kit';
  import { clientText } from '../../../trading';
  import { NoRows } from '../../office';
  import { needsText } from '../words';

  let { releases }: { releases: Watched<ReleaseLine[]> } = $props();

  const holder = (line: ReleaseLine) => (app.is('coordinator') ? line.firm.name : clientText(line.client));

  const columns: Column<ReleaseLine>[] = $derived([
    {
      id: 'asset',
      label: t('office.asset'),
      grow: 2,
      text: ({ label }) => `${label.product} · ${label.id}`,
      sortBy: ({ label }) => label.product,
    },
    {
      id: 'holder',
      label: t(app.is('coordinator') ? 'requests.firm' : 'office.client'),
      grow: 2,
      text: holder,
      sortBy: holder,
    },
    {
      id: 'needs',
      label: t('deals.still_needed'),
      grow: 4,
      text: ({ release }) => needsText(release.needs, release.block.currency),
    },
    {
      id: 'blocked',
      label: t('guarantee.blocked'),
      width: 150,
      figure: true,
      text: ({ release: { block } }) => formatMoney(block.guarantee, block.currency),
      sortBy: ({ release }) => release.block.guarantee,
    },
  ]);
</script>

{#snippet empty()}
  <NoRows source={releases} title={t('guarantee.no_blocks')} detail={t('guarantee.no_blocks.detail')} />
{/snippet}

<DataTable
  label={t('deals.releases')}
  rows={releases.current ?? []}
  {columns}
  rowKey={({ release: { block } }) => `${block.asset} ${block.order}`}
  onactivate={({ label }) => go('contracts', label.id)}
  activateOnClick
  {empty}
  data-test="releases"
/>
