<!-- @component A client list before it is imported: how it was read, and what each row would do. -->
<script lang="ts">
  import { Attempt, attempt, firmFaultText, outcomeText } from '../../../app';
  import { app } from '../../../backend';
  import { closeClientList, importClientList, watchOffice } from '../../../backend/office';
  import type { LineKind } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button, ListState, Notice, Page, Tabs, toast } from '../../../kit';
  import { Scrolled, Split } from '../../office';
  import Lines from './Lines.svelte';
  import Mapping from './Mapping.svelte';
  import Progress from './Progress.svelte';

  const KINDS = ['new', 'changed', 'unchanged', 'faulty'] as const satisfies LineKind[];

  let { onanother }: { onanother: () => unknown } = $props();

  let tab = $state<LineKind | 'all'>('all');
  let declined = $state<string | null>(null);
  const sending = new Attempt();
  const scrolled = new Scrolled();
  const view = watchOffice(() => ({ type: 'import', only: tab === 'all' ? null : tab, span: scrolled.span }));

  const { file_name, progress, unreadable, preview } = $derived(
    view.current ?? { file_name: '', progress: null, unreadable: null, preview: null },
  );
  const summary = $derived(preview?.summary);
  const count = $derived(summary ? summary.new + summary.changed : 0);
  const objection = $derived(
    sending.error ??
      declined ??
      (summary?.obstacle && t('import.too_many', { cause: firmFaultText(summary.obstacle) })),
  );

  async function confirm() {
    declined = null;
    const outcome = await importClientList();
    declined = outcomeText(outcome);
    if (outcome?.type !== 'accepted') return;
    toast(outcome.imported ? t('import.done', outcome.imported) : t('import.done.earlier'), 'good');
    await closeClientList();
  }
</script>

<Page title={t('import.title')} subtitle={file_name} data-test="import">
  {#snippet actions()}
    <Button variant="ghost" disabled={sending.busy} onclick={onanother} data-test="import-another">
      {t('import.another')}
    </Button>
    <Button disabled={sending.busy} onclick={() => attempt(closeClientList)} data-test="import-cancel">
      {t('kit.cancel')}
    </Button>
    <Button
      variant="primary"
      disabled={!app.live || count === 0 || progress !== null || Boolean(summary?.obstacle)}
      onclick={() => sending.run(confirm)}
      data-test="import-confirm"
    >
      {t('import.confirm', { count, faulty: summary?.faulty ?? 0 })}
    </Button>
  {/snippet}

  {#if sending.busy}
    <Progress text={t('import.sending', { count })} />
  {:else if progress?.step === 'checking'}
    <Progress
      text={t(progress.rows < progress.of ? 'import.checking' : 'import.comparing', progress)}
      done={progress.rows}
      of={progress.of}
    />
  {:else if progress}
    <Progress text={t('import.opening', progress)} />
  {:else if objection}
    <Notice tone="bad" data-test="import-note">{objection}</Notice>
  {:else if summary?.missing.length}
    <Notice tone="warn" data-test="import-note">
      {t('import.missing', { fields: summary.missing.map((field) => t(`clients.field.${field}`)).join(', ') })}
    </Notice>
  {:else if summary}
    <Notice tone={summary.faulty ? 'warn' : 'neutral'} data-test="import-note">
      {#if summary.faulty}{t('import.has_faults', { count: summary.faulty })}{/if}
      {t(count ? 'import.nothing_yet' : 'import.nothing_to_do')}
    </Notice>
  {/if}

  {#if unreadable}
    <div data-test="import-unreadable">
      <ListState
        state="failed"
        title={t('import.unreadable')}
        detail={t(`import.unreadable.${unreadable.cause}`, unreadable)}
      />
    </div>
  {:else if view.current && preview && summary}
    {@const chosen = view.current.choices}
    <Split label={t('import.columns')} data-test="mapping">
      <Tabs
        label={t('import.rows')}
        bind:value={tab}
        tabs={[
          { value: 'all', label: t('import.kind.all') },
          ...KINDS.map((kind) => ({ value: kind, label: t(`import.kind.${kind}`), count: summary[kind] })),
        ]}
        data-test="import-tab"
      >
        {#key tab}<Lines rows={preview.lines.rows} part={scrolled.part(preview.lines)} />{/key}
      </Tabs>
      {#snippet panel()}<Mapping {summary} {chosen} disabled={sending.busy} />{/snippet}
    </Split>
  {/if}
</Page>
