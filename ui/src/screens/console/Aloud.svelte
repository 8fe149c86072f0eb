<!-- @component Recording a change that a broker in the room calls aloud. -->
<script lang="ts">
  import { useCommands } from '../../app';
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Combobox } from '../../kit';
  import { bidderText, termsText } from '../../trading';
  import { ordersOf } from '../board/orders';
  import AloudChange from './AloudChange.svelte';

  let { screen }: { screen: SessionScreen } = $props();

  let chosen = $state<string>();
  let section = $state<HTMLElement>();

  const orders = $derived(
    ordersOf(screen)
      .filter((order) => order.status === 'open')
      .map((order) => {
        const terms = termsText(order.quantity, order.price, screen.label);
        return { order, who: bidderText(order.bidder), what: `${t(`trading.side.${order.side}`)} ${terms}` };
      })
      .toSorted((one, other) => one.who.localeCompare(other.who, undefined, { numeric: true })),
  );
  const current = $derived(orders.find(({ order }) => order.id === chosen) ?? null);

  /** A number alone is a ring number. */
  async function search(query: string) {
    const wanted = query.trim().toLowerCase();
    if (/^\d+$/.test(wanted)) return orders.filter(({ order }) => String(order.bidder.ring_number) === wanted);
    return orders.filter(({ who }) => who.toLowerCase().includes(wanted));
  }

  function focus() {
    const box = section?.querySelector('input');
    box?.focus();
    box?.select();
  }

  function done() {
    chosen = undefined;
    focus();
  }

  useCommands(() => [
    {
      id: 'aloud',
      label: t('console.aloud'),
      group: t('console.title'),
      keys: 'F3',
      hint: t('console.aloud.hint'),
      run: focus,
    },
  ]);
</script>

<section class="stack" bind:this={section}>
  <h2 class="eyebrow">{t('console.aloud')}</h2>
  <Combobox
    label={t('console.aloud.order')}
    hideLabel
    placeholder={t('console.aloud.order')}
    clearable
    {search}
    itemKey={({ order }) => order.id}
    itemLabel={({ who }) => who}
    bind:value={() => current, (picked) => (chosen = picked?.order.id)}
    data-test="aloud-order"
  >
    {#snippet option({ who, what })}{who}<br /><span class="muted small">{what}</span>{/snippet}
  </Combobox>
  {#if current}
    {#key chosen}<AloudChange order={current.order} label={screen.label} ondone={done} />{/key}
  {/if}
</section>
