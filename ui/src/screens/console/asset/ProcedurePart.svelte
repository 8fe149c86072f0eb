<!-- @component Where and how the asset trades. What the ring does not have can be chosen, and is refused with the reason. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ringName } from '../../../app';
  import type { Kind } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Segmented, Select } from '../../../kit';
  import { fieldText, notesOf } from '../sheet';
  import type { PartProps } from './draft';
  import Part from './Part.svelte';

  interface Props extends PartProps {
    /** Offers only the procedures that the form takes. */
    strict?: boolean;
    /** Further fields. */
    children?: Snippet;
  }

  let { draft = $bindable(), form, strict = false, children }: Props = $props();

  const KINDS: Kind[] = ['ceiling', 'delta_t', 'outcry', 'double', 'double_outcry', 'direct'];
  const NATURES = ['goods', 'fuel_cards', 'vouchers', 'swap'] as const;

  const kinds = $derived([
    ...form.kinds.map((value) => ({ value, label: t(`trading.kind.${value}`) })),
    ...KINDS.filter((kind) => !strict && !form.kinds.includes(kind)).map((value) => ({
      value,
      label: t('asset.not_in_ring', { name: t(`trading.kind.${value}`) }),
    })),
  ]);
  const firms = $derived(
    form.firms.map(({ id, name, granted }) => ({
      value: id,
      label: granted ? name : t('asset.not_in_ring', { name }),
    })),
  );

  function chooseNature(nature: typeof draft.nature) {
    draft.nature = nature;
    if (draft.fuels.length === 0) draft.fuels.push({});
  }
</script>

<Part title={t('asset.part.procedure')}>
  <div class="fields">
    <Select
      label={t('asset.ring')}
      options={form.rings.map((ring) => ({ value: ring, label: ringName(ring) }))}
      bind:value={() => draft.ring ?? form.ring, (ring) => (draft.ring = ring)}
      data-test="asset-ring"
    />
    <Select
      label={fieldText('kind')}
      options={kinds}
      {...notesOf(form.slots.kind)}
      bind:value={
        () => kinds.find(({ value }) => value === draft.kind)?.value ?? form.kind, (kind) => (draft.kind = kind)
      }
      data-test="asset-kind"
    />
    <Select
      label={fieldText('nature')}
      options={NATURES.map((value) => ({ value, label: t(`asset.nature.${value}`) }))}
      {...notesOf(form.slots.nature)}
      bind:value={() => draft.nature, chooseNature}
      data-test="asset-nature"
    />
    {#each ['initiator', 'buyer', 'seller'] as const as field (field)}
      {#if form.slots[field]}
        <Select
          label={fieldText(field)}
          options={firms}
          {...notesOf(form.slots[field])}
          bind:value={() => draft.texts[field] ?? null, (firm) => (draft.texts[field] = firm ?? undefined)}
          data-test="asset-{field}"
        />
      {/if}
    {/each}
    {#if form.side}
      {@const side = form.side}
      {@const settled = draft.nature !== 'goods'}
      <Segmented
        label={t(settled ? 'asset.side.settled' : 'asset.side')}
        options={(['buy', 'sell'] as const).map((value) => ({ value, label: t(`trading.side.${value}`) }))}
        disabled={settled}
        bind:value={() => (settled ? side : (draft.side ?? side)), (chosen) => (draft.side = chosen)}
        data-test="asset-side"
      />
    {/if}
    <Segmented
      label={t('asset.contract')}
      options={(['spot', 'forward'] as const).map((value) => ({ value, label: t(`asset.contract.${value}`) }))}
      bind:value={draft.contract}
      data-test="asset-contract"
    />
    {@render children?.()}
  </div>
</Part>
