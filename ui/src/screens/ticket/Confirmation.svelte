<!-- @component The second confirmation. It takes another key or another button than the first, so that habit cannot give it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { AssetLabel, Doubt } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button, Dialog, Notice } from '../../kit';
  import { doubtText } from './wording';

  interface Props {
    title: string;
    /** Exactly what will be done. */
    action: string;
    doubts: Doubt[];
    label: AssetLabel;
    onconfirm: () => unknown;
    onclose: () => void;
    children?: Snippet;
  }

  let { title, action, doubts, label, onconfirm, onclose, children }: Props = $props();

  function keydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!event.repeat) onconfirm();
  }
</script>

<svelte:window onkeydowncapture={keydown} />

<Dialog {title} {onclose} data-test="confirm">
  <p class="muted">{label.product} · {label.id}</p>
  {#each doubts as doubt (doubt.type)}
    <Notice tone="warn" data-test="confirm-doubt">{doubtText(doubt, label)}</Notice>
  {/each}
  {@render children?.()}
  {#snippet footer()}
    <Button keys="Esc" onclick={onclose} data-test="confirm-cancel">{t('ticket.confirm.back')}</Button>
    <Button variant="primary" keys="Ctrl Enter" onclick={onconfirm} data-test="confirm-accept">{action}</Button>
  {/snippet}
</Dialog>
