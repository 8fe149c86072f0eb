<!-- @component Asks before the practice market is erased. -->
<script lang="ts">
  import { attempt, go } from '../../app';
  import { resetPractice } from '../../backend/practice';
  import { t } from '../../i18n';
  import { Button, Dialog } from '../../kit';

  let { onclose }: { onclose: () => void } = $props();

  async function reset() {
    onclose();
    go('');
    await resetPractice();
  }
</script>

<Dialog title={t('practice.reset.question')} size="small" {onclose} data-test="reset-question">
  <p>{t('practice.reset.detail')}</p>
  {#snippet footer()}
    <Button onclick={onclose} data-autofocus data-test="reset-cancel">{t('kit.cancel')}</Button>
    <Button variant="danger" onclick={() => attempt(reset)} data-test="reset-confirm">
      {t('practice.reset.confirm')}
    </Button>
  {/snippet}
</Dialog>
