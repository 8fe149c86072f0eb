<!-- @component A modal dialog, open for as long as it is drawn. It keeps the focus, and hands it back afterwards. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../i18n';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    size?: 'small' | 'medium' | 'large' | 'full';
    /** Esc or the cross. A click outside does nothing, so that it cannot lose what was typed. */
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
    'data-test'?: string;
  }

  let { title, size = 'medium', onclose, children, footer, 'data-test': test }: Props = $props();

  const id = $props.id();

  function showModal(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    // With no field to start in, the dialog itself takes the focus, so that a stray Enter confirms nothing.
    const start =
      dialog.querySelector('[data-autofocus]') ?? dialog.querySelector(':is(input, select, textarea):enabled');
    (start instanceof HTMLElement ? start : dialog).focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function cancel(event: Event) {
    event.preventDefault();
    onclose();
  }

  // The keys of the screen behind, which can send orders, must not act through a dialog.
  function keepKeys(event: KeyboardEvent) {
    event.stopPropagation();
    if (event.key === 'Escape' && !event.defaultPrevented) cancel(event);
  }
</script>

<dialog
  {@attach showModal}
  tabindex="-1"
  aria-labelledby={id}
  data-size={size}
  data-test={test}
  oncancel={cancel}
  onkeydown={keepKeys}
>
  <div class="heading row spread">
    <h2 {id}>{title}</h2>
    <Button variant="ghost" size="small" icon={X} label={t('kit.close')} onclick={onclose} data-test="dialog-close" />
  </div>
  <div class="body stack">{@render children()}</div>
  {#if footer}<div class="footer row wrap">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    white-space: normal;
    flex-direction: column;
    width: 560px;
    max-width: calc(100vw - var(--space-6));
    max-height: calc(100vh - var(--space-6));
    padding: 0;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: var(--text);
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--backdrop);
  }

  [data-size='small'] {
    width: 420px;
  }

  [data-size='large'] {
    width: 900px;
  }

  [data-size='full'] {
    width: 1200px;
    height: 100%;
  }

  .heading {
    padding: var(--space-3) var(--space-3) var(--space-2) var(--space-4);
  }

  .body {
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
  }

  .footer {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
