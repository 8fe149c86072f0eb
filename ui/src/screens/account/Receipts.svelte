<!-- @component The exchange's receipts for what was sent from this PC. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { saveReceipts } from '../../backend/account';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { saveFile } from '../office/send';

  let { login }: { login: string } = $props();

  const save = () => saveFile(() => saveReceipts(t('account.receipts.file', { login })));
</script>

<section class="card stack">
  <h2>{t('account.receipts')}</h2>
  <p class="muted small">{t('account.receipts.detail')}</p>
  <div class="row">
    <Button icon={Download} onclick={save} data-test="save-receipts">{t('account.receipts.save')}</Button>
  </div>
</section>
