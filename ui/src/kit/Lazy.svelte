<!-- @component A component, as soon as its code has been read. -->
<script lang="ts" generics="Props extends object">
  import type { Component } from 'svelte';
  import ListState from './ListState.svelte';

  let { loading, props }: { loading: Promise<Component<Props>>; props: Props } = $props();
</script>

{#await loading then Loaded}
  <Loaded {...props} />
{:catch error}
  <ListState state="failed" detail={String(error)} />
{/await}
