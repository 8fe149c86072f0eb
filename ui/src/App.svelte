<script lang="ts">
  import { Logo } from './kit';
</script>

<main>
  <Logo size={56} />
  <h1 data-test="app-name">Ringside</h1>
</main>

<style>
  main {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-3);
    height: 100%;
  }
</style>
