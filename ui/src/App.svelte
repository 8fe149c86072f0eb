<!-- @component Every window: the frame, and inside it the screen that the connection and the route call for. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Keyboard from './app/commands/Keyboard.svelte';
  import Banners from './app/frame/Banners.svelte';
  import Footer from './app/frame/Footer.svelte';
  import Leaving from './app/frame/Leaving.svelte';
  import MainCommands from './app/frame/MainCommands.svelte';
  import Slot from './app/frame/Slot.svelte';
  import Stage from './app/frame/Stage.svelte';
  import TopBar from './app/frame/TopBar.svelte';
  import { currentScreen } from './app/navigation';
  import { route } from './app/route.svelte';
  import { preferences } from './backend';
  import { loadLanguage, setLanguage } from './i18n';
  import { Toasts } from './kit';

  /** What a secondary window shows; null in the main one. */
  let { windowRoute }: { windowRoute: string | null } = $props();

  const bare = $derived(currentScreen()?.bare);
  const systemIsLight = new MediaQuery('prefers-color-scheme: light');

  $effect.pre(() => {
    const { language } = preferences();
    void loadLanguage(language).then(() => language === preferences().language && setLanguage(language), reportError);
  });
  $effect.pre(() => {
    const { theme } = preferences();
    document.documentElement.dataset.theme = theme === 'system' ? (systemIsLight.current ? 'light' : 'dark') : theme;
  });
  $effect.pre(() => {
    if (windowRoute !== null) route.pin(windowRoute);
  });
</script>

<!-- Commands offered later come first, so the most general are offered here. -->
<Keyboard />
{#if windowRoute === null}<MainCommands />{/if}

<div class="frame" data-test={windowRoute === null ? 'main-window' : 'second-window'}>
  {#if !bare}<TopBar />{/if}
  <Banners />
  {#if !bare}<Slot name="banners" />{/if}
  <main><Stage /></main>
  {#if !bare}<Footer />{/if}
</div>

{#if windowRoute === null}
  <Leaving />
  <Slot name="background" />
{/if}
<Toasts />

<style>
  .frame {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
