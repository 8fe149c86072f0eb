<!-- @component What an approval file holds, for the firm and for the coordinator who decides on it. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { ringName } from '../../app';
  import { app } from '../../backend';
  import { openDocument } from '../../backend/office';
  import { formatDay } from '../../format';
  import type { ApprovalFile } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Notice } from '../../kit';
  import { administers, paperName, saveFile } from '../office';

  let { file }: { file: ApprovalFile } = $props();
</script>

{#if file.status.type === 'rejected'}
  <Notice tone="bad" title={t('office.rejection')} data-test="rejection">{file.status.reason}</Notice>
{/if}
<dl class="facts">
  <dt>{t('office.ring')}</dt>
  <dd>{ringName(file.filing.ring)}</dd>
  <dt>{t('approvals.holder')}</dt>
  <dd>{file.filing.client ?? t('approvals.of_firm')}</dd>
  <dt>{t('approvals.filed_on')}</dt>
  <dd>{formatDay(file.filed_on)}</dd>
  {#if file.status.type !== 'rejected'}
    <dt>{t('approvals.valid_until')}</dt>
    <dd>{formatDay(file.valid_until)}</dd>
  {/if}
</dl>
<hr />
{#each file.filing.papers as paper, index (index)}
  <div class="row" data-test="paper">
    <div class="grow">
      <p>{paperName(paper.paper)}</p>
      <p class="muted small truncate" title={paper.file_name}>
        {#if paper.issued_on}{t('approvals.issued', { day: formatDay(paper.issued_on) })} ·{/if}
        {paper.file_name}
      </p>
    </div>
    {#if administers() || app.is('coordinator')}
      <Button
        size="small"
        icon={FileText}
        onclick={() => saveFile(() => openDocument(paper))}
        data-test="open-{paper.paper}"
      >
        {t('approvals.open')}<span class="visually-hidden">{paperName(paper.paper)}</span>
      </Button>
    {/if}
  </div>
{/each}
