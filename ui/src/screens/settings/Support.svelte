<!-- @component The report for support, and what is in it. -->
<script lang="ts">
  import LifeBuoy from '@lucide/svelte/icons/life-buoy';
  import { saveSupportReport } from '../../backend/support';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { saveFile } from '../office/send';
</script>

<section class="card stack">
  <h2>{t('support.title')}</h2>
  <p class="muted small">{t('support.detail')}</p>
  <div class="row">
    <Button icon={LifeBuoy} onclick={() => saveFile(saveSupportReport)} data-test="save-report">
      {t('support.save')}
    </Button>
  </div>
</section>
