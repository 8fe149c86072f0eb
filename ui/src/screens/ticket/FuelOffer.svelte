<!-- @component What a fuel-card order offers: its fuels with their prices at the pump, and its coverage. -->
<script lang="ts">
  import type { AssetLabel, FuelBoxes, FuelDraft, Input } from '../../generated/desk';
  import type { FuelTerms } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Checkbox, TextField } from '../../kit';
  import { priceText, priceUnit } from '../../trading';
  import NumberInput from './NumberInput.svelte';
  import type { Ticket } from './ticket.svelte';

  let { ticket, boxes, terms, label }: { ticket: Ticket; boxes: FuelBoxes; terms: FuelTerms; label: AssetLabel } =
    $props();

  const fuel = $derived<FuelDraft>(ticket.draft.fuel ?? { without: [], stations: null, areas: null, prices: [] });
  const change = (to: Partial<FuelDraft>) => ticket.edit({ fuel: { ...fuel, ...to } });

  function offer(name: string, offered: boolean) {
    change({ without: offered ? fuel.without.filter((other) => other !== name) : [...fuel.without, name] });
  }

  function price(index: number, input: Input) {
    change({ prices: terms.fuels.map((_, at) => (at === index ? input : (fuel.prices[at] ?? null))) });
  }
</script>

<div class="fuels" role="group" aria-label={t('ticket.fuel.heading')}>
  {#each terms.fuels as { name }, index (index)}
    {@const box = boxes.prices[index]}
    <div class="fuel">
      <Checkbox
        label={name}
        checked={!fuel.without.includes(name)}
        onchange={(offered) => offer(name, offered)}
        data-test="ticket-fuel-{index}"
      />
    </div>
    <div>
      {#if box}
        <NumberInput
          label={t('ticket.fuel.price', { fuel: name })}
          hideLabel
          placeholder={t('ticket.fuel.at_pump')}
          suffix={priceUnit(label)}
          {box}
          input={fuel.prices[index] ?? null}
          onchange={(input) => price(index, input)}
          test="ticket-pump-{index}"
        />
      {/if}
    </div>
  {/each}
  <TextField
    label={t('ticket.fuel.areas')}
    placeholder={t('ticket.fuel.national')}
    bind:value={() => fuel.areas ?? boxes.offer.coverage.areas.join(', '), (areas) => change({ areas })}
    data-test="ticket-areas"
  />
  <NumberInput
    label={t('ticket.fuel.stations')}
    box={boxes.stations}
    input={fuel.stations}
    onchange={(stations) => change({ stations })}
    test="ticket-stations"
  />
</div>
<p class="muted small" data-test="ticket-pump-price">
  {terms.formula.type === 'stated'
    ? t('ticket.fuel.stated', { formula: terms.formula.text })
    : t(`ticket.fuel.${terms.formula.type}`, { price: priceText(boxes.pump_price, label) })}
</p>

<style>
  .fuels {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: start;
    gap: 6px var(--space-2);
  }

  .fuel {
    padding-top: 6px;
  }
</style>
