<!-- @component Why a list has no rows: it failed, is loading, or is empty. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ListState } from '../../kit';

  interface Props {
    source: { current: unknown; error: string | undefined; reload?: () => void };
    title: string;
    detail?: string;
    children?: Snippet;
  }

  let { source, title, detail, children }: Props = $props();
</script>

{#if source.error}
  <ListState state="failed" detail={source.error} onretry={source.reload} />
{:else if source.current === undefined}
  <ListState state="loading" />
{:else}
  <ListState state="empty" {title} {detail} {children} />
{/if}
