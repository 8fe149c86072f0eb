<!-- @component A negotiation: the buyer's and the seller's terms, side by side. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { formatClock } from '../../../format';
  import type { AssetLabel, Book } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Badge, ListState } from '../../../kit';
  import { priceText, priceUnit, quantityText } from '../../../trading';
  import Who from './Who.svelte';

  let { book, label }: { book: Extract<Book, { type: 'direct' }>; label: AssetLabel } = $props();

  const figures = $derived([
    {
      name: t('ticket.price', { unit: priceUnit(label) }),
      buy: priceText(book.buy?.price, label),
      sell: priceText(book.sell?.price, label),
    },
    {
      name: t('market.column.quantity'),
      buy: quantityText(book.buy?.quantity, label),
      sell: quantityText(book.sell?.quantity, label),
    },
  ]);
</script>

{#if book.private}
  <ListState state="empty" icon={Lock} title={t('market.direct.private')} />
{:else}
  <div class="parties">
    {#each ['buy', 'sell'] as const as side (side)}
      {@const order = book[side]}
      <div class="card" class:ours={order?.bidder.ours} data-test="party-{side}">
        <div class="row spread">
          <h2 class="eyebrow">{t(`market.direct.${side}`)}</h2>
          {#if order}<span class="muted small">
              {order.status === 'open' ? formatClock(order.at, label.zone) : t(`trading.status.${order.status}`)}
            </span>{/if}
        </div>
        {#if order}
          <Who {order} />
          <dl class="facts">
            {#each figures as figure (figure.name)}
              <dt>{figure.name}</dt>
              <dd>
                {#if figure.buy === figure.sell}<Badge tone="good">{t('market.direct.agreed')}</Badge>{/if}
                <strong>{figure[side]}</strong>
              </dd>
            {/each}
          </dl>
        {:else}
          <p class="muted">{t('market.direct.waiting')}</p>
        {/if}
      </div>
    {/each}
  </div>
{/if}

<style>
  .parties {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: var(--space-3);
  }

  .card {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    min-height: 140px;
  }

  .ours {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  dl {
    align-items: baseline;
  }

  strong {
    font-size: var(--text-2xl);
  }
</style>
