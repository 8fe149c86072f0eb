<!-- @component The guide speaks from a strip under the top bar, so that it never covers the session. -->
<script lang="ts">
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import type { Snippet } from 'svelte';
  import { t } from '../../i18n';

  interface Props {
    /** Room for two lines, so that the ticket does not move between steps. */
    tall?: boolean;
    children: Snippet;
    actions: Snippet;
    'data-test': string;
  }

  let { tall = false, children, actions, 'data-test': test }: Props = $props();
</script>

<section class="row" class:tall aria-label={t('tour.title')} data-test={test}>
  <span class="accent"><GraduationCap size={18} /></span>
  <div class="grow" aria-live="polite">{@render children()}</div>
  {@render actions()}
</section>

<style>
  section {
    flex: none;
    padding: var(--space-1) var(--space-3) var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
  }

  .tall {
    min-height: 48px;
  }
</style>
