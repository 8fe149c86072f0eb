<!-- @component Asks for a document's language, then shows or saves it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Attempt } from '../../app';
  import { makePaper, saveReportWorkbook } from '../../backend/papers';
  import type { PaperRequest } from '../../generated/app';
  import { language, t, type Language } from '../../i18n';
  import { Button, Dialog, Form, Notice, Segmented, toast } from '../../kit';
  import { allRead } from '../../kit/reading';

  type Way = 'show' | 'save' | 'workbook';

  interface Props {
    kind: PaperRequest['type'];
    /** Null while the fields do not make one; they are then to say why. */
    request: () => PaperRequest | null;
    onclose: () => void;
    /** The fields that this kind of document needs. */
    children?: Snippet;
  }

  let { kind, request, onclose, children }: Props = $props();

  const making = new Attempt();
  let chosen = $state<Language>(language());
  let way = $state<Way>();

  async function make(how: Way) {
    if (making.busy) return;
    way = how;
    await making.run(async () => {
      await allRead();
      const asked = request();
      if (!asked) return;
      const path = await (how === 'workbook' && asked.type === 'report'
        ? saveReportWorkbook(asked.asset, chosen)
        : makePaper(asked, chosen, how === 'show'));
      if (path) toast(t('office.saved', { path }), 'good');
      if (path) onclose();
    });
  }

  const busy = (how: Way) => making.busy && way === how;
</script>

<Dialog title={t(`papers.${kind}.title`)} {onclose} data-test="paper">
  <Form onsubmit={() => make('save')}>
    <p class="muted">{t(`papers.${kind}.about`)}</p>
    {@render children?.()}
    <div class="row">
      <Segmented
        label={t('papers.language')}
        bind:value={chosen}
        options={[
          { value: 'ro', label: 'Română' },
          { value: 'en', label: 'English' },
        ]}
        data-test="paper-language"
      />
    </div>
    {#if making.error}<Notice tone="bad" data-test="objection">{making.error}</Notice>{/if}
    <div class="buttons row wrap">
      <span class="muted grow" role="status">{making.busy ? t('papers.making') : ''}</span>
      <Button busy={busy('show')} onclick={() => make('show')} data-test="paper-show">{t('papers.show')}</Button>
      {#if kind === 'report'}
        <Button busy={busy('workbook')} onclick={() => make('workbook')} data-test="paper-workbook">
          {t('papers.workbook')}
        </Button>
      {/if}
      <Button type="submit" variant="primary" busy={busy('save')} data-test="paper-save">{t('papers.save')}</Button>
    </div>
  </Form>
</Dialog>

<style>
  .buttons {
    padding-top: var(--space-1);
  }
</style>
