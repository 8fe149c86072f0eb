<!-- @component When something was confirmed and by whom, or that it is still awaited. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { formatDateTime } from '../../../format';
  import { t } from '../../../i18n';
  import { NONE } from '../../../trading';

  interface Props {
    at: number | null | undefined;
    by?: string;
    zone: string;
    /** It is no longer awaited. */
    over: boolean;
  }

  let { at, by, zone, over }: Props = $props();
</script>

{#if at === null || at === undefined}
  <span class="muted">{over ? NONE : t('deals.awaiting')}</span>
{:else}
  <span class="good"><Check size={13} /></span>
  {formatDateTime(at, zone)}
  {#if by}<p class="muted small">{by}</p>{/if}
{/if}
