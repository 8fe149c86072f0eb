<!-- @component One titled part of a deal, with the article that governs it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { DealPage } from '../../../generated/office';
  import type { Topic } from '../../../generated/rules';
  import { Cite } from '../../rules';

  interface Props {
    title: string;
    deal: DealPage;
    topic?: Topic;
    /** At the right of the title. */
    aside?: Snippet;
    children: Snippet;
    'data-test': string;
  }

  let { title, deal, topic, aside, children, 'data-test': test }: Props = $props();

  const citation = $derived(deal.citations.find((it) => it.topic === topic));
</script>

<section class="card stack" data-test={test}>
  <div class="row wrap">
    <h2 class="eyebrow">{title}</h2>
    {#if citation}<Cite {citation} />{/if}
    <span class="grow"></span>
    {@render aside?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: var(--space-2);
    overflow-wrap: anywhere;

    & :global(ul.lines) {
      padding: 0;
      list-style: none;
    }

    & :global(ul.lines > li) {
      padding-block: 6px;
      border-top: 1px solid var(--line);
    }

    & :global(ul.lines > li:last-child) {
      padding-bottom: 0;
    }

    & :global(.prose) {
      white-space: pre-line;
    }
  }
</style>
