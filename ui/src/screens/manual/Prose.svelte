<!-- @component The text of one page of the manual. -->
<script lang="ts">
  import { keyCaps } from '../../app/commands/chord';
  import { Kbd } from '../../kit';
  import type { Page, Piece } from './markdown';

  interface Props {
    page: Page;
    addressOf: (picture: string) => string | undefined;
    onfollow: (page: string, section?: string) => void;
  }

  let { page, addressOf, onfollow }: Props = $props();
</script>

{#snippet draw(pieces: Piece[])}
  {#each pieces as piece, place (place)}
    {#if typeof piece === 'string'}
      {piece}
    {:else if piece.type === 'element'}
      <svelte:element this={piece.tag}>{@render draw(piece.children)}</svelte:element>
    {:else if piece.type === 'section'}
      <h4 id="manual-{piece.id}" tabindex="-1">{piece.title}</h4>
    {:else if piece.type === 'keys'}
      <Kbd keys={keyCaps([piece.keys]).join()} />
    {:else if piece.type === 'link'}
      <button type="button" onclick={() => onfollow(piece.page, piece.section)} data-test="manual-link">
        {@render draw(piece.children)}
      </button>
    {:else}
      <!-- With its size known, a picture that loads late does not push the chosen section out of view. -->
      <img src={addressOf(piece.file)} alt={piece.alt} width="1440" height="860" />
    {/if}
  {/each}
{/snippet}

<div class="prose stack">
  <h3 data-test="manual-title">{page.title}</h3>
  {@render draw(page.body)}
</div>

<style>
  .prose {
    font-size: 14px;
    line-height: 1.55;

    & :global(:is(ol, ul)) {
      padding-left: var(--space-5);
    }

    & :global(li + li) {
      margin-top: var(--space-1);
    }

    /* Unlike a box, it keeps its brackets and its full stop on its line. */
    & :global(kbd) {
      display: inline;
    }

    & :global(td) {
      padding-block: 6px;
      vertical-align: top;
    }
  }

  h3 {
    font-size: var(--text-2xl);
  }

  h4 {
    margin-top: var(--space-3);
    outline: none;
    font-size: var(--text-xl);
  }

  button {
    color: var(--accent);
    text-align: left;
    text-decoration: underline;
  }

  img {
    display: block;
    width: 100%;
    height: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }
</style>
