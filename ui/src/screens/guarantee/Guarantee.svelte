<!-- @component The guarantee account in one currency: what it holds, what is blocked, and every movement. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { useCommands } from '../../app';
  import { app, rememberedHere } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import type { Currency } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Page, Segmented, Tabs } from '../../kit';
  import { isZero } from '../../trading';
  import { administers, NoRows } from '../office';
  import Balances from './Balances.svelte';
  import Blocks from './Blocks.svelte';
  import Cover from './Cover.svelte';
  import DepositDialog from './DepositDialog.svelte';
  import Deposits from './Deposits.svelte';
  import ReallocationDialog from './ReallocationDialog.svelte';
  import Reallocations from './Reallocations.svelte';
  import ReturnDialog from './ReturnDialog.svelte';
  import Returns from './Returns.svelte';
  import Statement from './Statement.svelte';
  import Warnings from './Warnings.svelte';

  const wanted = rememberedHere<Currency | null>('guarantee-currency', 'RON');
  const watchList = rememberedHere<string[]>('watch-list', []);

  let tab = $state<'deposits' | 'blocks' | 'returns' | 'reallocations' | 'cover' | 'statement'>('deposits');
  let dialog = $state<'deposit' | 'return' | 'reallocation'>();

  const account = watchOffice(() => ({ type: 'guarantee', currency: wanted.current }));
  const cover = watchOffice(() => ({ type: 'cover', assets: watchList.current }));
  const view = $derived(account.current);
  const close = () => (dialog = undefined);

  function show(next: typeof tab, currency = wanted.current) {
    tab = next;
    wanted.current = currency;
  }

  useCommands(() => {
    if (!administers()) return [];
    const [group, disabled] = [t('guarantee.title'), !app.live];
    return [
      {
        id: 'deposit',
        label: t('guarantee.deposit'),
        group,
        keys: 'Ctrl+N',
        hint: t('guarantee.hint.deposit'),
        disabled,
        run: () => (dialog = 'deposit'),
      },
      { id: 'return', label: t('guarantee.return'), group, disabled, run: () => (dialog = 'return') },
    ];
  });
</script>

<Page title={t('guarantee.account')} data-test="guarantee-screen">
  {#snippet actions()}
    {#if view && view.currencies.length > 1}
      <Segmented
        label={t('guarantee.currency')}
        hideLabel
        value={view.balance.currency}
        options={view.currencies.map((currency) => ({ value: currency, label: currency }))}
        onchange={(currency) => (wanted.current = currency)}
        data-test="currency"
      />
    {/if}
    {#if view && administers()}
      {@const disabled = !app.live}
      {#if view.reallocatable !== null && !isZero(view.reallocatable)}
        <Button {disabled} onclick={() => (dialog = 'reallocation')} data-test="ask-reallocation">
          {t('guarantee.reallocate')}
        </Button>
      {/if}
      <Button {disabled} onclick={() => (dialog = 'return')} data-test="ask-return">{t('guarantee.return')}</Button>
      <Button variant="primary" icon={Plus} {disabled} onclick={() => (dialog = 'deposit')} data-test="declare-deposit">
        {t('guarantee.deposit')}
      </Button>
    {/if}
  {/snippet}

  {#if view}
    {@const { currency } = view.balance}
    <Balances balance={view.balance} />
    <Warnings {view} cover={cover.current ?? []} />
    <Tabs
      label={t('guarantee.account')}
      bind:value={tab}
      tabs={[
        { value: 'deposits', label: t('guarantee.deposits'), count: view.deposits.length },
        { value: 'blocks', label: t('guarantee.blocks'), count: view.blocks.length },
        { value: 'returns', label: t('guarantee.returns'), count: view.returns.length },
        ...(view.reallocatable === null
          ? []
          : [
              {
                value: 'reallocations' as const,
                label: t('guarantee.reallocations'),
                count: view.reallocations.length,
              },
            ]),
        { value: 'cover', label: t('guarantee.cover'), count: cover.current?.length },
        { value: 'statement', label: t('guarantee.statement') },
      ]}
      data-test="guarantee-tab"
    >
      {#if tab === 'blocks'}
        <Blocks {view} />
      {:else if tab === 'returns'}
        <Returns rows={view.returns} />
      {:else if tab === 'reallocations'}
        <Reallocations rows={view.reallocations} />
      {:else if tab === 'cover'}
        <Cover {cover} />
      {:else if tab === 'statement'}
        <Statement firm={null} balance={view.balance} today={view.today} />
      {:else}
        <Deposits rows={view.deposits} />
      {/if}
    </Tabs>

    {#if dialog === 'deposit'}
      <DepositDialog {currency} ondone={(declaredIn) => show('deposits', declaredIn)} onclose={close} />
    {:else if dialog === 'return'}
      <ReturnDialog {view} ondone={() => show('returns')} onclose={close} />
    {:else if dialog === 'reallocation'}
      <ReallocationDialog {view} ondone={() => show('reallocations')} onclose={close} />
    {/if}
  {:else}
    <NoRows source={account} title={t('kit.empty')} />
  {/if}
</Page>
