<!-- @component A long form that yields one command: its fields, and beside them its summary, its verdict and its button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useCommands } from '../../../app';
  import { app, type Watched } from '../../../backend';
  import type { AssetForm } from '../../../generated/office';
  import type { Accepted } from '../../../generated/protocol';
  import type { DealCommand, DealRefusal } from '../../../generated/rules';
  import { t } from '../../../i18n';
  import { Button, ListState, Notice } from '../../../kit';
  import Outstanding from '../../console/asset/Outstanding.svelte';
  import { Sender } from '../../console/send.svelte';
  import Refusal from '../step/Refusal.svelte';

  interface Props {
    title: string;
    submit: string;
    checked: Watched<{ form: AssetForm; refusal: DealRefusal | null; command: DealCommand | null }>;
    onsent: (accepted: Accepted) => void;
    onclose: () => void;
    tools?: Snippet;
    fields: Snippet<[AssetForm]>;
    summary: Snippet<[AssetForm]>;
    'data-test': string;
  }

  let { title, submit, checked, onsent, onclose, tools, fields, summary, 'data-test': test }: Props = $props();

  const sender = new Sender();
  const view = $derived(checked.current);
  const disabled = $derived(!view?.command || !app.live);
  const loaded = $derived(view !== undefined);

  let area = $state<HTMLElement>();

  $effect(() => {
    if (loaded) area?.querySelector<HTMLElement>('section :is(select, input)')?.focus();
  });

  async function send() {
    const [command, sent] = [view?.command, onsent];
    if (!command || !checked.settled || sender.busy) return;
    const accepted = await sender.send({ type: 'deal', command });
    if (accepted) sent(accepted);
  }

  useCommands(() => [
    {
      id: 'send-form',
      label: submit,
      hint: t('requests.send.hint'),
      group: t('requests.title'),
      keys: 'Ctrl+Enter',
      disabled,
      run: send,
    },
  ]);
</script>

<div class="frame grow" data-test={test}>
  <div class="form stack" bind:this={area}>
    <div class="row spread wrap">
      <h1>{title}</h1>
      <div class="row">
        {@render tools?.()}
        <Button variant="ghost" onclick={onclose} data-test="form-cancel">{t('kit.cancel')}</Button>
      </div>
    </div>
    {#if view}{@render fields(view.form)}
    {:else if checked.settled && !checked.error}<ListState state="empty" title={t('requests.no_rings')} />
    {:else}<ListState state={checked.error ? 'failed' : 'loading'} detail={checked.error} />{/if}
  </div>

  <aside class="stack" aria-label={t('requests.summary')}>
    <!-- It scrolls, so the keyboard must be able to reach it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="summary stack grow" tabindex="0">
      {#if view}
        {@render summary(view.form)}
        {#if view.form.day_off}<Notice tone="warn" data-test="asset-day-off">{t('asset.day_off')}</Notice>{/if}
        <Outstanding form={view.form} />
      {/if}
    </div>
    {#if sender.error}
      <Notice tone="bad" data-test="objection">{sender.error}</Notice>
    {:else if view?.refusal && !sender.busy}
      <Notice tone="bad" data-test="objection"><Refusal refusal={view.refusal} /></Notice>
    {/if}
    <Button
      variant="primary"
      size="large"
      keys="Ctrl Enter"
      {disabled}
      busy={sender.busy || !checked.settled}
      onclick={send}
      data-test="form-submit"
    >
      {submit}
    </Button>
  </aside>
</div>

<style>
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) min(380px, 32vw);
  }

  .form {
    padding: var(--space-4) 20px;
    overflow: auto;

    & > :global(*) {
      max-width: 1040px;
    }
  }

  aside {
    min-height: 0;
    padding: var(--space-4);
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .summary {
    overflow: auto;
    outline-offset: -2px;
  }
</style>
