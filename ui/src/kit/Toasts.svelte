<!-- @component Draws what `toast()` was told. Once in a window, at the lower left so that it never covers the ticket. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../i18n';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { dismissToast, shownToasts } from './toasts.svelte';

  function follow(id: number, run: () => void) {
    dismissToast(id);
    run();
  }
</script>

<section aria-label={t('kit.notifications')} aria-live="polite" data-test="toasts">
  {#each shownToasts() as { id, text, tone, action } (id)}
    <div>
      <Notice {tone} data-test="toast">
        {text}
        {#snippet actions()}
          {#if action}
            <Button size="small" onclick={() => follow(id, action.run)} data-test="toast-action">{action.label}</Button>
          {/if}
          <Button variant="ghost" size="small" icon={X} label={t('kit.close')} onclick={() => dismissToast(id)} />
        {/snippet}
      </Notice>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: 40px;
    left: var(--space-3);
    z-index: 20;
    display: grid;
    gap: var(--space-2);
    width: 340px;
  }

  div {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
