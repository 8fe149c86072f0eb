<!-- @component What the order on the ticket would achieve, be worth, and cost. -->
<script lang="ts">
  import { formatMoney, formatPercent, formatQuantity } from '../../format';
  import type { AssetLabel, Preview, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import {
    isNegative,
    isZero,
    magnitude,
    NONE,
    priceText,
    priceUnit,
    quantityText,
    StandingBrief,
    termsText,
    valueText,
  } from '../../trading';

  let { preview, view, label }: { preview: Preview; view: TicketView; label: AssetLabel } = $props();

  const { gets, gain, effect, commission, vouchers } = $derived(preview);
  const { side } = $derived(view);
  const span = (lowest: string, highest: string) => (lowest === highest ? lowest : `${lowest}–${highest}`);
  const rates = $derived(
    commission?.rates && span(formatQuantity(commission.rates[0]), formatQuantity(commission.rates[1])),
  );
</script>

<dl class="facts" data-test="ticket-preview">
  {#if view.role === 'initiator'}
    {@const some = gets && !isZero(gets.quantity)}
    <dt>{t('ticket.preview.gets', { side })}</dt>
    <dd data-test="preview-gets">
      {#if gets && some}
        <strong class="good">
          {t('ticket.preview.haul', { side, quantity: quantityText(gets.quantity, label), count: gets.counterparties })}
        </strong>
      {:else}
        <strong class="warn">{t('ticket.preview.nothing')}</strong>
      {/if}
    </dd>
    {#if preview.at_most}
      <dt>{t('ticket.preview.at_most')}</dt>
      <dd data-test="preview-at-most"><strong>{quantityText(preview.at_most, label)}</strong></dd>
    {/if}
    <dt>{t('ticket.preview.mean_price')}</dt>
    <dd data-test="preview-mean">
      {gets?.mean_price ? `${priceText(gets.mean_price, label)} ${priceUnit(label)}` : NONE}
    </dd>
  {:else if effect?.trades_at_once}
    {@const { quantity, mean_price } = effect.trades_at_once}
    <dt>{t('ticket.preview.at_once', { side })}</dt>
    <dd data-test="preview-effect"><strong class="good">{termsText(quantity, mean_price, label)}</strong></dd>
  {:else if label.kind !== 'direct' && !view.raise}
    <dt>{t('ticket.preview.standing')}</dt>
    <dd data-test="preview-effect">
      {#if effect}
        {@const { standing } = effect}
        <strong><StandingBrief {standing} {label} /></strong>
        {#if standing.type === 'ranked' && view.role === 'counter'}· {quantityText(standing.would_trade, label)}{/if}
      {:else}{NONE}{/if}
    </dd>
  {/if}

  {#if preview.discount !== null}
    <dt>{t('ticket.preview.discount')}</dt>
    <dd data-test="preview-discount"><strong>{formatPercent(preview.discount)}</strong></dd>
  {/if}
  {#if vouchers}
    <dt>{t('ticket.preview.vouchers')}</dt>
    <dd data-test="preview-vouchers">
      {formatQuantity(vouchers.count)} × {formatMoney(vouchers.price_each, label.currency)}
    </dd>
  {/if}

  <dt>{t(label.price_currency === null ? 'ticket.preview.in_return' : 'ticket.preview.value')}</dt>
  <dd data-test="preview-value">{preview.value === null ? NONE : valueText(preview.value, label)}</dd>

  {#if view.role === 'initiator' && label.price_currency !== null}
    {@const below = !gain || isNegative(gain.amount) === (side === 'sell')}
    <dt>{t('ticket.preview.estimate', { below })}</dt>
    <dd>{gain ? `${valueText(magnitude(gain.amount), label)} (${formatPercent(magnitude(gain.percent))})` : NONE}</dd>
  {/if}

  <dt>{t('ticket.preview.commission')} {rates ? `${rates}%` : ''}</dt>
  <dd data-test="preview-commission">
    {#if !commission}{NONE}
    {:else if isZero(commission.highest)}{t('ticket.preview.no_commission')}
    {:else}{span(formatMoney(commission.lowest), formatMoney(commission.highest))}&nbsp;{label.currency}{/if}
  </dd>

  <dt>{t(isZero(preview.added_guarantee) ? 'ticket.preview.blocked' : 'ticket.preview.guarantee')}</dt>
  <dd data-test="preview-guarantee">{formatMoney(preview.guarantee, label.currency)}</dd>
  {#if view.order && !isZero(preview.added_guarantee)}
    <dt>{t('ticket.preview.added', { freed: isNegative(preview.added_guarantee) })}</dt>
    <dd>{formatMoney(magnitude(preview.added_guarantee), label.currency)}</dd>
  {/if}
</dl>

<style>
  dl {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    grid-template-columns: auto auto;
    gap: 3px var(--space-2);
  }

  dt {
    white-space: nowrap;
  }

  /* A long figure may run into the room that a short name leaves. */
  dd {
    min-width: 0;
    justify-self: end;
    white-space: nowrap;
  }
</style>
