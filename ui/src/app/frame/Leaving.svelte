<!-- @component Asks before the app is closed, or its connection left, while something binds the user. -->
<script lang="ts">
  import { app, onSignal } from '../../backend';
  import { quit } from '../../backend/app.svelte';
  import { t } from '../../i18n';
  import { Button, Dialog } from '../../kit';
  import { askToLeave, openQuestion } from '../leave.svelte';

  const question = $derived(openQuestion());
  const unconfirmed = $derived(app.connection?.unconfirmed ?? 0);

  $effect(() =>
    onSignal('close_asked', async () => {
      if (await askToLeave(true)) await quit();
    }),
  );
</script>

{#if question}
  {@const { closing, answer } = question}
  <Dialog title={t(closing ? 'app.leave.close' : 'app.leave.switch')} onclose={() => answer(false)} data-test="leaving">
    {#if unconfirmed > 0}<p data-test="leaving-unconfirmed">
        {t('app.leave.unconfirmed', { count: unconfirmed })}
      </p>{/if}
    {#if app.connection?.automating}<p data-test="leaving-automation">{t('app.leave.automation')}</p>{/if}
    <p class="muted">{t('app.leave.orders')}</p>
    {#snippet footer()}
      <Button variant="danger" onclick={() => answer(true)} data-test="leave">
        {t(closing ? 'app.leave.close_anyway' : 'app.leave.switch_anyway')}
      </Button>
      <Button variant="primary" onclick={() => answer(false)} data-autofocus data-test="stay">
        {t('app.leave.stay')}
      </Button>
    {/snippet}
  </Dialog>
{/if}
