<!-- @component One asset in a window of its own, for a second monitor. -->
<script lang="ts">
  import { route } from '../../app';
  import Workspace from './Workspace.svelte';
</script>

{#if route.param}<Workspace asset={route.param} />{/if}
