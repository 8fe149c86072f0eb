<!-- @component Beside a screen's name in the top bar: how many things there need somebody. -->
<script lang="ts">
  import { app } from '../../backend';
  import { watchOffice } from '../../backend/office';
  import { formatCount } from '../../format';
  import { t } from '../../i18n';
  import { Badge } from '../../kit';

  const type = $derived(app.is('coordinator') ? 'queue_length' : 'approvals_ending');
  const count = watchOffice(() => ({ type }));
</script>

{#if count.current}
  <Badge tone="warn" title={t(`office.${type}`, { count: count.current })} data-test="nav-count">
    {formatCount(count.current)}
  </Badge>
{/if}
