<!-- @component A code or token that is shown this once, with what to do with it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { Attempt } from '../../app';
  import { t } from '../../i18n';
  import { Button, Dialog, Notice } from '../../kit';

  interface Props {
    title: string;
    detail: string;
    /** What must be handed over with it, as label and value. */
    facts: [string, string][];
    secret: string;
    onclose: () => void;
  }

  let { title, detail, facts, secret, onclose }: Props = $props();

  let copied = $state(false);
  const copying = new Attempt();

  async function copy() {
    await navigator.clipboard.writeText(secret);
    copied = true;
  }
</script>

<Dialog {title} {onclose} data-test="secret-dialog">
  <p>{detail}</p>
  <dl class="facts">
    {#each facts as [label, value] (label)}
      <dt>{label}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
  <div class="card row spread">
    <code data-test="secret">{secret}</code>
    <Button icon={Copy} onclick={() => copying.run(copy)} data-test="secret-copy">
      {t(copied ? 'office.copied' : 'office.copy')}
    </Button>
  </div>
  {#if copying.error}<Notice tone="bad">{copying.error}</Notice>{/if}
  <Notice tone="warn">{t('office.shown_once')}</Notice>
  {#snippet footer()}
    <Button variant="primary" onclick={onclose} data-test="secret-noted">{t('office.noted')}</Button>
  {/snippet}
</Dialog>

<style>
  code {
    font-size: var(--text-lg);
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
