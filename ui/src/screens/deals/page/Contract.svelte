<!-- @component One exchange contract: its terms, who has confirmed what and when, and the steps that are open. -->
<script lang="ts">
  import { formatDateTime, formatDay, formatPercent } from '../../../format';
  import type { ContractCard, DealPage } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Badge, Notice } from '../../../kit';
  import { termsText, valueText } from '../../../trading';
  import { ContractPapers } from '../../papers';
  import Due from '../Due.svelte';
  import FileLink from '../step/FileLink.svelte';
  import Steps from '../step/Steps.svelte';
  import { paperText } from '../words';
  import { choicesOf } from './deal.svelte';
  import Mark from './Mark.svelte';
  import Section from './Section.svelte';
  import Swap from './Swap.svelte';

  let { deal, card }: { deal: DealPage; card: ContractCard } = $props();

  const PARTIES = ['buyer', 'seller'] as const;

  const { label } = $derived(deal);
  const { zone } = $derived(label);
  const { contract } = $derived(card);
  const { terms, end } = $derived(contract);
  const { number, quantity, price, discount } = $derived(terms.trade);
  const { transfer_on, payment_on } = $derived(terms.asset.terms);
  const isSigned = $derived(PARTIES.every((party) => contract[party].signed));
  const choices = $derived(choicesOf(deal, (command) => 'trade' in command && command.trade === number));
</script>

<Section title={t('deals.contract', { number })} {deal} topic="contract" data-test="contract-{number}">
  {#snippet aside()}
    {#if end}<Badge tone="bad">{t('deals.contract.ended')}</Badge>
    {:else if !isSigned}{t('deals.contract.sign_by')} <Due at={contract.sign_by} {zone} dated />
    {:else if card.running}<Badge tone="accent">{t('deals.contract.running')}</Badge>
    {:else}<Badge tone="good">{t('deals.contract.complete')}</Badge>{/if}
  {/snippet}
  <div class="row wrap spread">
    <p>
      <b class="terms">{termsText(quantity, price, label)}</b> · {valueText(card.value, label)}
      {#if discount !== null}· {t('deals.discount', { percent: formatPercent(discount) })}{/if}
      {#if transfer_on}· {t('asset.field.transfer_date')} {formatDay(transfer_on)}{/if}
      {#if payment_on}· {t('asset.field.payment_date')} {formatDay(payment_on)}{/if}
    </p>
    <div class="row wrap"><ContractPapers {contract} /></div>
  </div>
  {#if end}
    <Notice tone="bad" data-test="contract-end">
      {#if end.type === 'failed'}
        {t('deals.end.failed', { side: end.at_fault, ground: t(`deals.ground.${end.ground}`) })}
      {:else}{t(`deals.end.${end.type}`)}{/if}
      {formatDateTime(end.at, zone)}
    </Notice>
  {/if}
  <table>
    <thead>
      <tr>
        <th scope="col">{t('deals.party')}</th>
        <th scope="col">{t('deals.fact.signed')}</th>
        {#each card.facts as fact (fact)}<th scope="col">{t(`deals.fact.${fact}`)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each PARTIES as party (party)}
        {@const { signed } = contract[party]}
        <tr data-test="party-{party}">
          <th scope="row">
            {terms[party].client_name}
            <p class="muted small">{t(`asset.field.${party}`)} · {terms[party].firm_name}</p>
          </th>
          <td><Mark at={signed?.at} by={signed?.name} {zone} over={end !== null} /></td>
          {#each card.facts as fact (fact)}<td>
              <Mark
                at={contract[party][fact]}
                by={contract[party].attested.includes(fact) ? t('deals.attested') : undefined}
                {zone}
                over={end !== null}
              />
            </td>{/each}
        </tr>
      {/each}
      <tr data-test="party-exchange">
        <th scope="row">{t('deals.party.exchange')}</th>
        <td colspan="3">
          <Mark at={contract.countersigned?.at} by={contract.countersigned?.name} {zone} over={end !== null} />
        </td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">
    {t('deals.hash')}: <span data-test="contract-hash">{contract.hash}</span><br />{t('deals.not_qualified')}
  </p>
  {#each contract.copies as { file, attached }, index (index)}
    <div class="row wrap" data-test="signed-copy">
      <FileLink {file} />
      <span class="muted small">{t('deals.copy', { name: attached.name, at: formatDateTime(attached.at, zone) })}</span>
    </div>
  {/each}
  {#if contract.papers.length > 0}
    <details>
      <summary class="muted small">{t('deals.contract.papers', { count: contract.papers.length })}</summary>
      {#each contract.papers as { paper, file }, index (index)}
        <div class="row"><span class="small">{paperText(paper)}</span><FileLink {file} /></div>
      {/each}
    </details>
  {/if}
  {#each contract.variations as { side, text, at }, index (index)}
    <p class="prose" data-test="variation">
      <b>{t('deals.variation', { side, at: formatDateTime(at, zone) })}</b>
      {text}
    </p>
  {/each}
  {#if contract.swap}<Swap {deal} swap={contract.swap} over={!card.running} />{/if}
  {#if choices.length > 0}<div class="steps row wrap"><Steps {deal} {choices} /></div>{/if}
</Section>

<style>
  .terms {
    font-size: var(--text-lg);
  }

  th,
  td {
    padding-block: var(--space-1);
  }

  th:first-child {
    padding-left: 0;
    font-weight: 500;
  }

  .steps {
    justify-content: flex-end;
  }

  summary {
    cursor: pointer;
  }
</style>
