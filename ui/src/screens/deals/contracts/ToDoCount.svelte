<!-- @component In the top bar: how many things wait on this person. -->
<script lang="ts">
  import { watchDeals } from '../../../backend/deals';
  import { formatCount } from '../../../format';
  import { t } from '../../../i18n';
  import { Badge } from '../../../kit';

  const toDo = watchDeals(() => ({ type: 'to_do_count' }));
</script>

{#if toDo.current?.count}
  {@const { count, pressing } = toDo.current}
  <Badge tone={pressing ? 'bad' : 'warn'} title={t('deals.to_do.count', { count, pressing })} data-test="to-do-count">
    {formatCount(count)}{pressing ? '!' : ''}
  </Badge>
{/if}
