<!-- @component An audit log, newest first and a page at a time: who did what and when, and what was refused. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { Snippet } from 'svelte';
  import { EXCHANGE_ZONE, outcomeText } from '../../app';
  import { ask } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { formatClock, formatCount, formatDate } from '../../format';
  import type { AuditLine } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { Badge, Button, DataTable, type Column } from '../../kit';
  import { clientText } from '../../trading';
  import { Loaded, NoRows } from '../office';
  import { clientsIn, deedText, importedText, type Naming } from './deed';

  interface Props {
    /** Null for my own firm, or for a coordinator the exchange's own log. */
    firm: string | null;
    /** By login. */
    names: Map<string, string>;
    /** By id. */
    firms?: Map<string, string>;
    /** Starts the toolbar. */
    children?: Snippet;
  }

  let { firm, names, firms, children }: Props = $props();

  /** Where each page after the newest begins. */
  let pages = $state<number[]>([]);
  let selected = $state<number | null>(null);

  const page = new Loaded(() => ask({ type: 'audit', firm, before: pages.at(-1) ?? null }));
  const lines = $derived(page.current?.lines ?? []);
  const chosen = $derived(lines.find((line) => line.number === selected));
  const named = watchOffice(() => ({
    type: 'client_names',
    clients: [...new Set(lines.flatMap(({ deed }) => clientsIn(deed)))],
  }));

  const naming: Naming = {
    person: (login) => names.get(login) ?? login,
    firm: (id) => firms?.get(id) ?? t('audit.the_firm'),
    client: (code) => clientText(named.current?.find((client) => client.code === code) ?? { code, name: '' }),
  };
  const who = ({ by }: AuditLine) => names.get(by) ?? t('audit.by_exchange', { login: by });
  const refusal = ({ deed }: AuditLine) => (deed.type === 'command' ? outcomeText(deed.outcome) : null);
  const story = (line: AuditLine) => [deedText(line.deed, naming), refusal(line)].filter(Boolean).join(' — ');

  const columns: Column<AuditLine>[] = $derived([
    { id: 'number', label: t('office.number'), width: 72, figure: true, text: (line) => formatCount(line.number) },
    {
      id: 'at',
      label: t('audit.when'),
      width: 170,
      text: ({ at }) => `${formatDate(at, EXCHANGE_ZONE)} ${formatClock(at, EXCHANGE_ZONE)}`,
    },
    { id: 'by', label: t('audit.who'), width: 200, text: who },
    { id: 'deed', label: t('audit.what'), text: story, cell: deed },
  ]);
</script>

{#snippet deed(line: AuditLine)}
  {#if refusal(line)}<Badge tone="bad">{t('audit.refused')}</Badge>{/if}
  {story(line)}
{/snippet}

<div class="toolbar row wrap">
  <div class="grow row">{@render children?.()}</div>
  <Button disabled={pages.length === 0} onclick={() => pages.pop()} data-test="audit-newer">{t('office.newer')}</Button>
  <Button disabled={!page.current?.more} onclick={() => pages.push(lines.at(-1)?.number ?? 1)} data-test="audit-older">
    {t('office.older')}
  </Button>
  <Button icon={RefreshCw} onclick={page.reload} data-test="audit-refresh">{t('audit.refresh')}</Button>
</div>
<DataTable
  label={t('audit.title')}
  rows={lines}
  {columns}
  rowKey={(line) => line.number}
  bind:selected
  data-test="audit"
>
  {#snippet empty()}<NoRows source={page} title={t('audit.empty')} />{/snippet}
</DataTable>
{#if chosen}
  <div class="card" data-test="audit-line">
    <p><b>{who(chosen)}</b> ({chosen.by}) · {story(chosen)}</p>
    {#each importedText(chosen.deed) as codes (codes)}<p class="muted small">{codes}</p>{/each}
  </div>
{/if}
