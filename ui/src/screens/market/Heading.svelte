<!-- @component What is traded and how, with the ways to watch it, open it apart and read its terms. -->
<script lang="ts">
  import AppWindow from '@lucide/svelte/icons/square-arrow-out-up-right';
  import Star from '@lucide/svelte/icons/star';
  import { attempt, route, useCommands } from '../../app';
  import { openWindow } from '../../backend';
  import type { SessionScreen } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Badge, Button, lazy } from '../../kit';
  import { priceText, priceUnit, quantityText, ringText } from '../../trading';
  import { watchList } from './watchList';

  const ReportPaper = lazy(() => import('../papers/ReportPaper.svelte'));
  const TermsDialog = lazy(() => import('./TermsDialog.svelte'));

  let { screen }: { screen: SessionScreen } = $props();

  const watched = watchList();
  let reading = $state(false);

  const { label, asset, terms } = $derived(screen);
  const title = $derived(
    [label.product, terms.quantity && quantityText(terms.quantity, label)].filter(Boolean).join(' · '),
  );
  const starred = $derived(watched.has(label.id));
  const summary = $derived(
    [
      label.id,
      ringText(label),
      t('market.estimate', { price: priceText(asset.estimated_price, label), unit: priceUnit(label) }),
      t(`market.contract.${asset.contract}`),
      asset.delivery,
    ]
      .filter(Boolean)
      .join(' · '),
  );

  const star = () => watched.toggle(label.id);
  const apart = () => attempt(() => openWindow(`asset/${label.id}`, `${label.product} · ${label.id}`));

  useCommands(() => {
    const group = t('market.title');
    return [
      { id: 'market.terms', label: t('market.terms'), keys: 'Ctrl+I', run: () => (reading = true), group },
      { id: 'market.star', label: t(starred ? 'market.unwatch' : 'market.watch'), keys: 'Ctrl+D', run: star, group },
      { id: 'market.apart', label: t('market.apart'), keys: 'Ctrl+O', disabled: route.pinned, run: apart, group },
    ];
  });
</script>

<div>
  <div class="row">
    <h1 class="truncate" {title} data-test="asset-title">{title}</h1>
    {#if asset.side}<Badge title={t('market.side.hint')}>{t(`trading.side.${asset.side}`)}</Badge>{/if}
    <Badge>{t(`trading.kind.${asset.kind}`)}</Badge>
    <span class="grow"></span>
    {#if screen.progress.stage === 'closed'}<ReportPaper asset={label.id} />{/if}
    <span class:starred>
      <Button
        variant="ghost"
        size="small"
        icon={Star}
        label={t('market.watch')}
        aria-pressed={starred}
        repeatable
        onclick={star}
        data-test="asset-star"
      />
    </span>
    {#if !route.pinned}
      <Button
        variant="ghost"
        size="small"
        icon={AppWindow}
        label={t('market.apart')}
        onclick={apart}
        data-test="asset-apart"
      />
    {/if}
  </div>
  <div class="row spread">
    <p class="muted truncate" title={summary} data-test="asset-summary">{summary}</p>
    <Button variant="link" onclick={() => (reading = true)} data-test="asset-terms">{t('market.terms')}</Button>
  </div>
</div>

{#if reading}<TermsDialog {screen} onclose={() => (reading = false)} />{/if}

<style>
  .starred :global(svg) {
    color: var(--warn);
    fill: currentColor;
  }
</style>
