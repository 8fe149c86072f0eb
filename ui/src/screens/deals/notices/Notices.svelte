<!-- @component What is published beside an asset: questions and answers, attachments, and the papers that an order needs. -->
<script lang="ts">
  import { formatDateTime } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { choicesOf } from '../page/deal.svelte';
  import Section from '../page/Section.svelte';
  import FileLink from '../step/FileLink.svelte';
  import Steps from '../step/Steps.svelte';
  import { paperText } from '../words';
  import Questions from './Questions.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { attachments, checklists, questions } = $derived(deal.notices);
</script>

{#if !deal.closed || questions.length > 0}<Questions {deal} />{/if}

{#if !deal.closed || attachments.length > 0}
  <Section title={t('deals.attachments')} {deal} data-test="attachments">
    {#snippet aside()}<Steps {deal} choices={choicesOf(deal, (command) => command.type === 'attach')} />{/snippet}
    {#each attachments as { number, file, at } (number)}
      <div class="row spread">
        <FileLink {file} /><span class="muted small figure">{formatDateTime(at, deal.label.zone)}</span>
      </div>
    {:else}
      <p class="muted">{t('deals.attachments.none')}</p>
    {/each}
  </Section>
{/if}

{#if !deal.closed && checklists.length > 0}
  <Section title={t('deals.checklist')} {deal} topic="documents" data-test="checklists">
    {#each checklists as { side, in_stock, lines } (`${side} ${in_stock}`)}
      <p>
        <span class="muted">{t('deals.checklist.for', { side, stock: String(in_stock) })}</span>
        {lines.map((line) => line.map(paperText).join(` ${t('deals.or')} `)).join('; ')}
      </p>
    {/each}
  </Section>
{/if}
