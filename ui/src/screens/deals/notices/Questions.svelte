<!-- @component Questions about an asset and their answers, with the term for each. The asker is never named to others. -->
<script lang="ts">
  import { app, clock } from '../../../backend';
  import { formatDateTime } from '../../../format';
  import type { DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';
  import Due from '../Due.svelte';
  import { choicesOf } from '../page/deal.svelte';
  import Section from '../page/Section.svelte';
  import Steps from '../step/Steps.svelte';

  let { deal }: { deal: DealPage } = $props();

  const { zone } = $derived(deal.label);
  const { questions, questions_until, answers_until } = $derived(deal.notices);
  const terms = $derived([
    ['questions', questions_until],
    ['answers', answers_until],
  ] as const);
</script>

<Section title={t('deals.questions')} {deal} topic="clarification" data-test="questions">
  {#snippet aside()}<Steps {deal} choices={choicesOf(deal, (command) => command.type === 'ask')} />{/snippet}
  {#if !deal.closed}
    <dl class="facts small">
      {#each terms as [name, at] (name)}
        <dt>{t(`deals.${name}.until`)}</dt>
        <dd data-test="{name}-until">
          {#if at > clock.second}<Due {at} {zone} dated />
          {:else}{t('deals.term_ended', { at: formatDateTime(at, zone) })}{/if}
        </dd>
      {/each}
    </dl>
  {/if}
  {#if questions.length === 0}
    <p class="muted">{t('deals.questions.none')}</p>
  {:else}
    <ul class="lines">
      {#each questions as { question, asker, late } (question.number)}
        {@const { number, answer } = question}
        <li data-test="question">
          <div class="row wrap muted small">
            {t('deals.question', { number })} · {formatDateTime(question.at, zone)}
            {#if asker}· {app.is('coordinator') ? asker.name : t('deals.question.ours')}{/if}
            {#if late}<Badge tone="warn">{t('deals.question.late')}</Badge>{/if}
          </div>
          <p class="prose"><b>{question.text}</b></p>
          {#if answer}
            <p class="answer prose" data-test="answer">
              {answer.text} <span class="muted small">{formatDateTime(answer.at, zone)}</span>
            </p>
          {:else}
            <div class="answer row spread">
              <span class="muted">{t('deals.question.unanswered')}</span>
              <Steps {deal} choices={choicesOf(deal, (it) => it.type === 'answer' && it.question === number)} />
            </div>
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
</Section>

<style>
  .answer {
    margin-top: var(--space-1);
    padding-left: var(--space-2);
    border-left: 2px solid var(--line-strong);
  }
</style>
