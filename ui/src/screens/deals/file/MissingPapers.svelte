<!-- @component In the ticket: the way from `documents_required` to attaching exactly what the client's file lacks. -->
<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import { app } from '../../../backend';
  import type { AssetLabel, NamedClient } from '../../../generated/desk';
  import type { OrderPaper } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Button, Checkbox, Dialog } from '../../../kit';
  import { clientText } from '../../../trading';
  import { followDeal } from '../page/deal.svelte';
  import { paperText } from '../words';
  import { filePaper } from './filing';

  let { missing, client, label }: { missing: OrderPaper[]; client: NamedClient; label: AssetLabel } = $props();

  const deal = followDeal(() => label.id);

  let open = $state(false);
  let forAll = $state(false);

  const isCommitment = (paper: OrderPaper) => paper.type === 'supply_commitment';
  const forOneAsset = $derived(missing.every(isCommitment));

  function attach(paper: OrderPaper) {
    return filePaper(client.code, paper, forAll ? null : label.product, isCommitment(paper) ? label.id : null);
  }

  /** The papers of which any one does for this one. */
  function alternatives(paper: OrderPaper): OrderPaper[] {
    const lines = deal.current?.notices.checklists.flatMap((list) => list.lines);
    return lines?.find((line) => line.some((other) => paperText(other) === paperText(paper))) ?? [paper];
  }
</script>

<Button wide icon={Paperclip} aria-haspopup="dialog" onclick={() => (open = true)} data-test="ticket-papers">
  {t('deals.file.attach_missing')}
</Button>

{#if open}
  <Dialog title={t('deals.file.missing')} onclose={() => (open = false)} data-test="missing-papers">
    <p>
      {t(forOneAsset ? 'deals.file.missing.commitment' : 'deals.file.missing.detail', { client: clientText(client) })}
    </p>
    {#each missing as wanted (paperText(wanted))}
      <div class="card stack" data-test="missing-paper">
        {#each alternatives(wanted) as paper, index (paperText(paper))}
          <div class="row spread">
            <span>
              {#if index > 0}<span class="muted">{t('deals.or')}</span>{/if} <b>{paperText(paper)}</b>
            </span>
            <Button size="small" disabled={!app.live} onclick={() => attach(paper)} data-test="attach-{paper.type}">
              {t('deals.file.choose')}<span class="visually-hidden">{paperText(paper)}</span>
            </Button>
          </div>
        {/each}
      </div>
    {/each}
    {#if !forOneAsset}<Checkbox
        label={t('deals.file.for_all')}
        hint={t('deals.file.for_all.hint', { product: label.product })}
        bind:checked={forAll}
        data-test="for-all-products"
      />{/if}
  </Dialog>
{/if}
