<!-- @component Every session by how soon it matters, with a search and filters that are remembered. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { useCommands } from '../../../app';
  import { remembered, type Watched } from '../../../backend';
  import { watchDesk } from '../../../backend/desk';
  import type { SessionRow } from '../../../generated/desk';
  import { t } from '../../../i18n';
  import { Button, lazy, ListState, Select, TextField } from '../../../kit';
  import { ringText } from '../../../trading';
  import { watchList } from '../watchList';
  import SessionItem from './SessionItem.svelte';

  /** Finished sessions beyond these are found by a search, or in the archive. */
  const MOST_CLOSED = 8;

  /** In pixels. */
  const ROW = 47;
  const HEADING = 30;
  const SPARE = 3 * ROW;

  const Archive = lazy(() => import('./Archive.svelte'));

  interface Props {
    /** The list with no search. */
    everything: Watched<SessionRow[]>;
    chosen: string | undefined;
    onchoose: (asset: string) => void;
    /** A key has asked for the list, which may be hidden. */
    onreveal?: () => void;
  }

  let { everything, chosen, onchoose, onreveal }: Props = $props();

  let search = $state('');
  let searchBox = $state<HTMLInputElement>();
  let browsing = $state(false);
  let box = $state<HTMLElement>();
  let scrollTop = $state(0);
  let size = $state<DOMRectReadOnly>();

  const filter = remembered('market.filter', 'all');
  const watched = watchList();
  const found = watchDesk(() => (search ? { type: 'sessions', search } : null));
  const sessions = $derived(search && (found.current || found.error) ? found : everything);

  const rings = $derived(new Map(sessions.current?.map(({ label }) => [label.ring, ringText(label)])));
  const filters = $derived([
    ...(['all', 'ours', 'watched'] as const).map((value) => ({ value, label: t(`market.filter.${value}`) })),
    ...[...rings].map(([value, label]) => ({ value, label })).toSorted((a, b) => a.label.localeCompare(b.label)),
  ]);
  const applied = $derived(filters.some(({ value }) => value === filter.current) ? filter.current : 'all');

  function passes({ label, standing }: SessionRow): boolean {
    if (applied === 'ours') return standing !== null;
    if (applied === 'watched') return watched.has(label.id);
    return applied === 'all' || applied === label.ring;
  }

  const rows = $derived.by(() => {
    let closed = 0;
    const isNearEnough = (row: SessionRow) =>
      row.group !== 'closed' || ++closed <= MOST_CLOSED || search !== '' || row.label.id === chosen;
    return sessions.current?.filter(passes).filter(isNearEnough) ?? [];
  });

  const height = $derived(size?.height ?? 0);
  const lines = $derived.by(() => {
    let bottom = 0;
    return rows.map((row, place) => {
      const [top, headed] = [bottom, row.group !== rows[place - 1]?.group];
      bottom += ROW + (headed ? HEADING : 0);
      return { row, place, headed, top, bottom };
    });
  });
  const drawn = $derived(
    lines.filter(({ top, bottom }) => bottom > scrollTop - SPARE && top < scrollTop + height + SPARE),
  );
  const chosenLine = $derived(lines.find(({ row }) => row.label.id === chosen));
  const revealed = $derived(height > 0 && chosenLine?.row.label.id);

  $effect(() => {
    if (revealed) untrack(reveal);
  });

  function reveal() {
    if (!box || !chosenLine) return;
    box.scrollTop = Math.min(chosenLine.top, Math.max(box.scrollTop, chosenLine.bottom - height));
    scrollTop = box.scrollTop;
  }

  function move(by: number) {
    const next = rows[rows.findIndex(({ label }) => label.id === chosen) + by];
    if (next) onchoose(next.label.id);
  }

  async function find() {
    onreveal?.();
    await tick();
    searchBox?.select();
  }

  function keydown(event: KeyboardEvent) {
    if (event.key === 'Enter' && (!search || found.settled) && rows[0]) onchoose(rows[0].label.id);
    if (event.key === 'Escape') search = '';
  }

  useCommands(() => {
    const group = t('market.title');
    const keys = ['Alt+ArrowUp', 'Alt+ArrowDown'];
    return [
      {
        id: 'market.previous',
        label: t('market.key.previous'),
        keys: keys[0],
        repeats: true,
        run: () => move(-1),
        group,
      },
      {
        id: 'market.next',
        label: t('market.key.next'),
        hint: t('market.hint.next'),
        keys: keys[1],
        repeats: true,
        run: () => move(1),
        group,
      },
      { id: 'market.find', label: t('market.search'), keys: 'Ctrl+F', run: find, group },
      { id: 'market.archive', label: t('market.archive'), run: () => (browsing = true), group },
    ];
  });
</script>

<nav aria-label={t('market.sessions')} data-test="sessions">
  <div class="finding">
    <TextField
      label={t('market.search')}
      hideLabel
      placeholder={t('market.search.short')}
      bind:value={search}
      bind:element={searchBox}
      onkeydown={keydown}
      data-test="session-search"
    />
    <Select
      label={t('market.filter')}
      hideLabel
      options={filters}
      bind:value={() => applied, (next) => (filter.current = next)}
      data-test="session-filter"
    />
  </div>
  <div
    class="rows grow"
    bind:this={box}
    bind:contentRect={size}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  >
    <div
      style:height="{lines.at(-1)?.bottom ?? 0}px"
      style:padding-top="{drawn[0]?.top ?? 0}px"
      style:--row-height="{ROW}px"
    >
      {#each drawn as { row, place, headed } (row.label.id)}
        {#if headed}<p class="eyebrow" style:height="{HEADING}px">{t(`market.group.${row.group}`)}</p>{/if}
        <SessionItem
          {row}
          place="{row.group} {place}"
          chosen={row.label.id === chosen}
          watched={watched.has(row.label.id)}
          onclick={() => onchoose(row.label.id)}
        />
      {/each}
    </div>
    {#if rows.length === 0}
      {#if sessions.error}<ListState state="failed" detail={sessions.error} />
      {:else if !sessions.current}<ListState state="loading" />
      {:else}<ListState state="empty" title={t(search || applied !== 'all' ? 'kit.no_match' : 'market.none')} />{/if}
    {/if}
    <p class="archive">
      <Button variant="link" size="small" onclick={() => (browsing = true)} data-test="session-archive">
        {t('market.archive')}
      </Button>
    </p>
  </div>
</nav>

{#if browsing}<Archive {onchoose} onclose={() => (browsing = false)} />{/if}

<style>
  nav {
    display: flex;
    flex-direction: column;
  }

  .finding {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 6px;
    padding: 10px var(--space-3) var(--space-1);
  }

  .rows {
    overflow-y: auto;
    overflow-anchor: none;
  }

  p {
    padding: 10px var(--space-3) var(--space-1);
  }

  .archive {
    padding-bottom: var(--space-3);
  }
</style>
