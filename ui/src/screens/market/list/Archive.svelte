<!-- @component Every session that the exchange has held, newest first, a page at a time. -->
<script lang="ts">
  import { Attempt, EXCHANGE_ZONE } from '../../../app';
  import { ask } from '../../../backend';
  import { formatDateTime, formatPrice, formatQuantity } from '../../../format';
  import type { SessionSummary } from '../../../generated/protocol';
  import { t } from '../../../i18n';
  import { Button, Dialog, ListState } from '../../../kit';
  import { isZero, NONE } from '../../../trading';

  let { onchoose, onclose }: { onchoose: (asset: string) => void; onclose: () => void } = $props();

  const loading = new Attempt();
  let sessions = $state.raw<SessionSummary[]>([]);
  let more = $state(true);

  const closed = $derived(sessions.filter((session) => session.closed_at !== null));

  function load() {
    return loading.run(async () => {
      const page = await ask({ type: 'sessions', before: sessions.at(-1)?.id ?? null, client: null, product: null });
      sessions = [...sessions, ...page.sessions];
      more = page.more;
    });
  }

  function open(asset: string) {
    onchoose(asset);
    onclose();
  }

  void load();
</script>

<Dialog title={t('market.archive')} size="large" {onclose} data-test="archive">
  {#if closed.length > 0}
    <table>
      <thead>
        <tr>
          <th>{t('market.column.asset')}</th>
          <th>{t('market.column.closed')}</th>
          <th class="figure">{t('market.column.traded')}</th>
          <th class="figure">{t('market.column.mean_price')}</th>
        </tr>
      </thead>
      <tbody>
        {#each closed as { id, asset, closed_at, traded, mean_price } (id)}
          <tr>
            <td>
              <Button variant="link" onclick={() => open(id)} data-test="archive-open">{asset.product} · {id}</Button>
            </td>
            <td>{formatDateTime(closed_at ?? 0, EXCHANGE_ZONE)}</td>
            <td class="figure">{isZero(traded) ? NONE : formatQuantity(traded, asset.unit)}</td>
            <td class="figure">{mean_price ? formatPrice(mean_price) : NONE}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if loading.error}<ListState state="failed" detail={loading.error} onretry={load} />
  {:else if loading.busy}<ListState state="loading" />
  {:else if more}<Button onclick={load}>{t('market.archive.more')}</Button>
  {:else if closed.length === 0}<ListState state="empty" title={t('market.archive.none')} />{/if}
</Dialog>
