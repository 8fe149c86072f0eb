<!-- @component One session, and beside it the coordinator's hand on it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Presentation from '@lucide/svelte/icons/presentation';
  import { attempt, useCommands } from '../../app';
  import { openWindow } from '../../backend';
  import { watchConsole } from '../../backend/console';
  import { watchDesk } from '../../backend/desk';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { priceText } from '../../trading';
  import SessionView from '../market/SessionView.svelte';
  import Aloud from './Aloud.svelte';
  import Directions from './Directions.svelte';
  import Paddles from './Paddles.svelte';

  let { asset, oncopy }: { asset: string; oncopy: () => unknown } = $props();

  const focus = { order: null, price: null, quantity: null };
  const session = watchDesk(() => ({ type: 'session', asset, focus, replay: null }));
  const paddles = watchConsole(() => ({ type: 'paddles', asset }));
  const screen = $derived(session.current);

  const openBoard = () => openWindow(`board/${asset}`, `${t('board.title')} ${asset}`, true);

  useCommands(() => {
    const group = t('console.title');
    return [
      { id: 'board', label: t('console.board'), group, keys: 'Alt+B', hint: t('console.board.hint'), run: openBoard },
      { id: 'copy-asset', label: t('console.copy'), group, run: oncopy },
    ];
  });
</script>

<SessionView {asset} {session} />

<aside class="stack" aria-label={t('console.directions')}>
  <div class="row">
    <strong class="grow truncate" data-test="console-code">{asset}</strong>
    <Button icon={Copy} label={t('console.copy')} onclick={() => attempt(oncopy)} data-test="asset-copy" />
    <Button icon={Presentation} onclick={() => attempt(openBoard)} data-test="open-board">{t('board.title')}</Button>
  </div>
  {#if screen}
    {@const { label, terms } = screen}
    {@const called = screen.progress.schedule.entry_deadline !== null}
    {#if paddles.current}
      <Paddles paddles={paddles.current} {label} />
    {:else if terms.parties.length > 0}
      <dl class="facts small" data-test="console-parties">
        {#each terms.parties as firm, index (firm.id)}
          <dt>{t(`asset.field.${screen.asset.side ? 'initiator' : index === 0 ? 'buyer' : 'seller'}`)}</dt>
          <dd>{firm.name}</dd>
        {/each}
        {#if terms.reference_price}
          <dt>{t('asset.field.reference_price')}</dt>
          <dd>
            {priceText(terms.reference_price, label)}
            <span class="muted">· {t(screen.asset.published_reference ? 'console.published' : 'console.secret')}</span>
          </dd>
        {/if}
      </dl>
    {/if}
    {#if called && screen.progress.stage !== 'closed'}
      <hr />
      <Aloud {screen} />
    {/if}
    <hr />
    <Directions {screen} />
  {/if}
</aside>

<style>
  aside {
    min-height: 0;
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
