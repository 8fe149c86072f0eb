<!-- @component The session's orders, in the form that its procedure calls for. -->
<script lang="ts">
  import type { SessionScreen } from '../../../generated/desk';
  import DirectBook from './DirectBook.svelte';
  import DoubleBook from './DoubleBook.svelte';
  import type { Picks } from './picks';
  import SingleBook from './SingleBook.svelte';

  let { screen, picks }: { screen: SessionScreen; picks?: Picks } = $props();

  const { book } = $derived(screen);
</script>

{#if book.type === 'single'}
  <SingleBook {screen} {book} {picks} />
{:else if book.type === 'double'}
  <DoubleBook {screen} {book} {picks} />
{:else}
  <DirectBook label={screen.label} {book} />
{/if}
