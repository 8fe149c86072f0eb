<!-- @component Opens the dialog that makes one document. Its `data-test` name is paper-KIND. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { ComponentProps } from 'svelte';
  import { app } from '../../backend';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import PaperDialog from './PaperDialog.svelte';

  interface Props extends Omit<ComponentProps<typeof PaperDialog>, 'onclose'> {
    /** In place of the kind's own words. */
    label?: string;
    size?: 'small' | 'medium';
    disabled?: boolean;
    open?: boolean;
  }

  let { label, size = 'small', disabled, open = $bindable(false), ...dialog }: Props = $props();
</script>

<Button
  {size}
  icon={FileText}
  disabled={disabled || !app.live}
  onclick={() => (open = true)}
  data-test="paper-{dialog.kind}"
>
  {label ?? t(`papers.${dialog.kind}`)}
</Button>

{#if open}<PaperDialog {...dialog} onclose={() => (open = false)} />{/if}
