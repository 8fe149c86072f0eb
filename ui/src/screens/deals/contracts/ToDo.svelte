<!-- @component Everything that waits on this person, by deadline, with what is lost if it is missed. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { EXCHANGE_ZONE, go } from '../../../app';
  import type { Watched } from '../../../backend';
  import { formatMoney } from '../../../format';
  import type { ToDoLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { DataTable, type Column } from '../../../kit';
  import { NONE } from '../../../trading';
  import { NoRows } from '../../office';
  import Due from '../Due.svelte';
  import { errandText, lossText } from '../words';

  let { toDo }: { toDo: Watched<ToDoLine[]> } = $props();

  const wide = new MediaQuery('min-width: 1200px');

  const columns: Column<ToDoLine>[] = $derived([
    { id: 'due', label: t('deals.term'), width: wide.current ? 240 : 120, cell: due },
    { id: 'what', label: t('deals.to_do'), grow: 3, cell: what },
    {
      id: 'about',
      label: t('deals.about'),
      grow: 3,
      text: (line) => [line.subject, line.task.asset].filter(Boolean).join(' · '),
    },
    { id: 'loss', label: t('deals.if_missed'), grow: 3, text: ({ task }) => lossText(task) },
    {
      id: 'amount',
      label: t('deals.at_stake'),
      width: 140,
      figure: true,
      text: ({ task }) => (task.amount === null ? NONE : formatMoney(task.amount, task.currency)),
    },
  ]);

  function open({ task: { errand, asset }, request }: ToDoLine) {
    if (request !== null) go('requests', String(request));
    else if (errand.type.startsWith('enter_') && asset) go('market', asset);
    else if (asset) go('contracts', asset);
    else go(errand.type === 'renew_approval' ? 'clients' : 'members');
  }
</script>

{#snippet due({ task }: ToDoLine)}
  {#if task.due === null}<span class="muted">{t('deals.no_term')}</span>
  {:else}<Due at={task.due} zone={EXCHANGE_ZONE} dated={wide.current} />{/if}
{/snippet}
{#snippet what({ task }: ToDoLine)}<b>{errandText(task.errand)}</b>{/snippet}
{#snippet empty()}<NoRows source={toDo} title={t('deals.to_do.none')} detail={t('deals.to_do.none.detail')} />{/snippet}

<DataTable
  label={t('deals.to_do')}
  rows={toDo.current ?? []}
  {columns}
  rowKey={({ task }) => JSON.stringify([task.asset, task.errand])}
  onactivate={open}
  activateOnClick
  {empty}
  data-test="to-do"
/>
