<!-- @component Every entry, change and withdrawal that this firm could see, newest first. -->
<script lang="ts">
  import { formatClock } from '../../../format';
  import type { AssetLabel, OrderMove } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Badge, ListState } from '../../../kit';
  import { bidderText, priceText, quantityText } from '../../../trading';
  import Scroller from '../book/Scroller.svelte';
  import { FIRST_LINES } from '../sight.svelte';

  const LINE_HEIGHT = 26;

  /** `since` is where the beginning of a long past is left out. */
  let { moves, since, label }: { moves: OrderMove[]; since: number | null; label: AssetLabel } = $props();

  let reach = $state(FIRST_LINES);

  const drawn = $derived(moves.slice(0, reach));
</script>

{#if moves.length === 0}
  <ListState
    state="empty"
    title={since === null
      ? t('market.no_orders')
      : t('market.no_moves_since', { time: formatClock(since, label.zone) })}
  />
{:else}
  <Scroller
    label={t('market.tab.moves')}
    lines={{ height: LINE_HEIGHT, undrawn: moves.length - drawn.length, onreach: (lines) => (reach = lines) }}
  >
    <table style:--row-height="{LINE_HEIGHT}px">
      <thead>
        <tr>
          <th>{t('market.column.time')}</th>
          <th>{t('market.column.who')}</th>
          <th>{t('market.column.move')}</th>
          <th class="figure">{t('market.column.quantity')}</th>
          <th class="figure">{t('market.column.price')}</th>
        </tr>
      </thead>
      <tbody>
        {#each drawn as move, index (moves.length - index)}
          <tr class:marked={move.bidder.ours} data-test="move">
            <td class="muted">{formatClock(move.at, label.zone)}</td>
            <td>{bidderText(move.bidder)}</td>
            <td>
              {t(
                move.withdrawn ? 'market.move.withdrawn' : move.entered ? 'market.move.entered' : 'market.move.changed',
                { side: move.side },
              )}
              {#if move.attribute === 'total'}· {t('trading.attribute.total')}{/if}
              {#if move.automatic}<Badge>{t('market.automatic')}</Badge>{/if}
              {#if move.aloud}<Badge>{t('market.aloud')}</Badge>{/if}
            </td>
            <td class="figure">{quantityText(move.quantity, label)}</td>
            <td class="figure">{priceText(move.price, label)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
{/if}
