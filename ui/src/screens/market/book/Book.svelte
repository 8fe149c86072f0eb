<!-- @component The session's orders, in the form that its procedure calls for. -->
<script lang="ts">
  import type { SessionScreen } from '../../../generated/desk';
  import type { Sight } from '../sight.svelte';
  import DirectBook from './DirectBook.svelte';
  import DoubleBook from './DoubleBook.svelte';
  import type { Picks } from './picks';
  import SingleBook from './SingleBook.svelte';

  let { screen, sight, picks }: { screen: SessionScreen; sight: Sight; picks?: Picks } = $props();

  const { book } = $derived(screen);
</script>

{#if book.type === 'single'}
  <SingleBook {screen} {book} {sight} {picks} />
{:else if book.type === 'double'}
  <DoubleBook {screen} {book} {sight} {picks} />
{:else}
  <DirectBook label={screen.label} {book} />
{/if}
