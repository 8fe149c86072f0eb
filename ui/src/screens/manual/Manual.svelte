<!-- @component The manual, open at the page of the reader's role. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { app } from '../../backend';
  import { language, t } from '../../i18n';
  import { Dialog } from '../../kit';
  import Prose from './Prose.svelte';

  let { book, onclose }: { book: typeof import('./pages'); onclose: () => void } = $props();

  const ROLES_WITH_A_PAGE = ['broker', 'administrator', 'coordinator'] as const;

  let name = $state<string>(ROLES_WITH_A_PAGE.find((role) => app.is(role)) ?? 'README');
  let sheet = $state<HTMLElement>();

  const page = $derived(book.pageOf(language(), name));
  const sections = $derived(page.body.filter((piece) => typeof piece !== 'string' && piece.type === 'section'));

  async function turnTo(next: string, section?: string) {
    name = next;
    await tick();
    const heading = section && document.getElementById(`manual-${section}`);
    if (heading) heading.scrollIntoView();
    else sheet?.scrollTo(0, 0);
    (heading || sheet)?.focus({ preventScroll: true });
  }
</script>

<Dialog title={t('app.manual')} size="full" {onclose} data-test="manual">
  <div class="manual">
    <nav aria-label={t('app.manual.contents')}>
      {#each book.PAGES as one (one)}
        <button
          type="button"
          aria-current={one === name ? 'page' : undefined}
          onclick={() => turnTo(one)}
          data-test="manual-{one}"
        >
          {book.pageOf(language(), one).title}
        </button>
        {#each one === name ? sections : [] as { id, title } (id)}
          <button type="button" class="section muted" onclick={() => turnTo(one, id)}>{title}</button>
        {/each}
      {/each}
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll only what has the focus) -->
    <article bind:this={sheet} tabindex="0" aria-label={page.title} data-autofocus data-test="manual-page">
      {#key page}<Prose {page} addressOf={book.addressOf} onfollow={turnTo} />{/key}
    </article>
  </div>
</Dialog>

<style>
  .manual {
    display: grid;
    grid-template: minmax(0, 1fr) / 230px minmax(0, 1fr);
    gap: var(--space-4);
    min-height: 0;
  }

  nav,
  article {
    overflow-y: auto;
  }

  article {
    padding: var(--space-1) var(--space-4) var(--space-5);
    outline: none;
    border-left: 1px solid var(--line);

    &:focus-visible {
      border-color: var(--accent);
    }
  }

  button {
    display: block;
    width: 100%;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    font-weight: 500;
    text-align: left;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-current] {
    background: var(--accent-soft);
  }

  .section {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-5);
    font-weight: 400;
  }
</style>
