<!-- @component A state in a list. The ordinary one is plain text, so that the others stand out. -->
<script lang="ts">
  import { Badge } from '../../kit';
  import type { Toned } from '../../trading';

  let { text, tone }: Toned = $props();
</script>

{#if tone === 'neutral'}<span class="muted">{text}</span>{:else}<Badge {tone}>{text}</Badge>{/if}
