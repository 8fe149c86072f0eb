<!-- @component The price or the ceiling, with the keys and buttons that move it or work it out. -->
<script lang="ts">
  import { useCommands } from '../../app';
  import { decimalRank, formatChange, formatPercent, formatQuantity } from '../../format';
  import type { SessionScreen, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { magnitude, priceText, priceUnit } from '../../trading';
  import NumberInput from './NumberInput.svelte';
  import { picked, takesPrice, type Ticket } from './ticket.svelte';

  /** The larger button, and Shift with an arrow: `TicketView.big_step`. */
  const BIG_STEPS = 5;

  let { ticket, view, screen }: { ticket: Ticket; view: TicketView; screen: SessionScreen } = $props();

  const { label, asset, book } = $derived(screen);
  const { suggestion } = $derived(view);
  const isCeiling = $derived(view.role === 'initiator');
  const locked = $derived(!takesPrice(view));
  const better = $derived(view.side === 'buy' ? 1 : -1);
  const change = $derived(view.preview?.price_change);
  const offered = $derived(
    book.type === 'single' && isCeiling ? book.offers.flatMap(({ order }) => order.price ?? []) : [],
  );

  const suggestionText = $derived.by(() => {
    if (suggestion?.type === 'ceiling') {
      return t(suggestion.covers_all ? 'ticket.suggest.all' : 'ticket.suggest.most', { side: view.side });
    }
    return t(`ticket.suggest.${suggestion?.type ?? (isCeiling ? 'no_offers' : 'lead')}`);
  });

  const suggestedBy = ({ suggestion }: TicketView) =>
    suggestion && 'price' in suggestion ? picked(suggestion.price) : undefined;
  const suggest = () => ticket.movePrice(suggestedBy);

  function step(steps: number) {
    ticket.movePrice((checked) => {
      const { value, trouble } = checked.fields.price;
      if (trouble) return undefined;
      return value ? picked(value, steps) : (suggestedBy(checked) ?? picked(asset.estimated_price));
    });
  }

  /** An initiator's arrows walk the ladder, whose rows run from the best offer down. */
  function arrow(direction: 1 | -1, far: boolean) {
    if (offered.length === 0 || far) return step(isCeiling || !far ? direction : direction * BIG_STEPS);
    ticket.movePrice((checked) => {
      const present = decimalRank(checked.fields.price.value ?? '');
      const beyond = (offer: string) => ((decimalRank(offer) ?? 0n) - (present ?? 0n)) * BigInt(better);
      const next =
        direction < 0 ? offered.find((offer) => beyond(offer) > 0) : offered.findLast((offer) => beyond(offer) < 0);
      const rung = present === null ? offered[0] : next;
      return rung ? picked(rung) : undefined;
    });
  }

  useCommands(() => {
    const group = t('ticket.group');
    const role = isCeiling ? 'ceiling' : 'price';
    return [
      {
        id: 'ticket.suggest',
        label: t(`ticket.key.suggest.${role}`),
        hint: t(`ticket.hint.suggest.${role}`),
        keys: 'F2',
        disabled: locked || asset.kind === 'direct',
        run: suggest,
        group,
      },
      {
        id: 'ticket.step',
        label: t(`ticket.key.step.${role}`),
        hint: t(`ticket.hint.step.${role}`),
        keys: ['ArrowUp', 'ArrowDown'],
        disabled: locked,
        group,
      },
      { id: 'ticket.price', label: t('ticket.key.price'), keys: 'F4', run: () => ticket.focusPrice(), group },
    ];
  });
</script>

<div class="price">
  <NumberInput
    label={t(isCeiling ? 'ticket.ceiling' : 'ticket.price', { unit: priceUnit(label) })}
    aside={view.order?.price ? t('ticket.now', { value: priceText(view.order.price, label) }) : undefined}
    suffix={change
      ? `${formatChange(change.amount, label.price_decimals)} (${formatPercent(magnitude(change.percent))})`
      : undefined}
    hint={label.net_prices ? t('trading.net_prices') : undefined}
    placeholder={view.required.price || view.order ? undefined : t('ticket.optional')}
    large
    {locked}
    box={view.fields.price}
    input={ticket.draft.price}
    onchange={(price) => ticket.edit({ price })}
    onarrow={arrow}
    bind:element={ticket.priceBox}
    test="ticket-price"
  />
  {#if !locked}
    <div class="row">
      {#if !isCeiling}
        {#each [[1, view.step] as const, [BIG_STEPS, view.big_step] as const] as [steps, size] (steps)}
          <Button repeatable onclick={() => step(steps * better)} data-test="ticket-step-{steps}">
            {better > 0 ? '+' : '−'}&nbsp;{formatQuantity(size)}
          </Button>
        {/each}
      {/if}
      {#if asset.kind !== 'direct' && (suggestion || isCeiling)}
        <Button wide repeatable keys="F2" disabled={!suggestedBy(view)} onclick={suggest} data-test="ticket-suggest">
          {suggestionText}
        </Button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .price {
    display: grid;
    gap: var(--space-2);
    grid-template-columns: minmax(0, 1fr);
  }

  .row {
    gap: 6px;
    font-size: var(--text-sm);

    & > :global(button) {
      padding-inline: var(--space-2);
    }
  }
</style>
