<!-- @component The article behind a lock or a refusal, as a link to its plain explanation. -->
<script lang="ts">
  import type { Citation } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Dialog, Notice } from '../../kit';
  import { citationLabel, explain } from './explanation';

  let { citation }: { citation: Citation } = $props();

  // What is being read stays, even if the stage and its article change meanwhile.
  let opened = $state.raw<Citation | null>(null);
</script>

<Button variant="link" size="small" aria-haspopup="dialog" data-test="cite" onclick={() => (opened = citation)}>
  {citationLabel(citation)}
</Button>

{#if opened}
  {@const { title, source, text, ruling } = explain(opened)}
  <div class="plain">
    <Dialog {title} data-test="rule" onclose={() => (opened = null)}>
      <p class="muted" data-test="rule-source">{source}</p>
      {#if text.length > 0}
        <h3 class="eyebrow">{t('rule.heading.text')}</h3>
        <div class="stack" data-test="rule-text">
          {#each text as paragraph (paragraph)}<p>{paragraph}</p>{/each}
          <p class="muted small">{t('rule.disclaimer.text')}</p>
        </div>
      {/if}
      {#if ruling.length > 0}
        <Notice tone="accent" title={t('rule.heading.ruling')} data-test="rule-ruling">
          <div class="stack">
            {#each ruling as paragraph (paragraph)}<p>{paragraph}</p>{/each}
            <p class="muted small">{t('rule.disclaimer.ruling')}</p>
          </div>
        </Notice>
      {/if}
    </Dialog>
  </div>
{/if}

<style>
  /* A link sits inside a line of small or coloured text, whose style the dialog must not inherit. */
  .plain {
    display: contents;
    color: var(--text);
    font: 400 var(--text-md) / 1.5 var(--font);
    text-align: start;
    white-space: normal;
  }
</style>
