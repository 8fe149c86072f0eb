<!-- @component Runs the command whose key was pressed, and holds the palette, the help sheet and the manual. -->
<script lang="ts">
  import { closeWindow, toggleFullScreen } from '../../backend/app.svelte';
  import { chooseLanguage, chooseTheme } from '../../backend/preferences.svelte';
  import { language, t } from '../../i18n';
  import { lazy } from '../../kit';
  import { attempt } from '../problem';
  import { route } from '../route.svelte';
  import { chordOf, isTyping } from './chord';
  import Help from './Help.svelte';
  import Palette from './Palette.svelte';
  import { allCommands, keysOf, openPalette, shownOverlay, showOverlay, useCommands } from './registry.svelte';

  const Manual = lazy(() => import('../../screens/manual/Manual.svelte'));

  useCommands(() => {
    const group = t('app.group.general');
    return [
      { id: 'palette', label: t('app.palette'), group, keys: 'Ctrl+K', hint: t('app.hint.palette'), run: openPalette },
      { id: 'help', label: t('app.help'), group, keys: ['?', 'F1'], hint: t('app.hint.help'), run: openHelp },
      { id: 'manual', label: t('app.manual'), group, keys: 'Shift+F1', keywords: 'ajutor help', run: openManual },
      { id: 'language', label: t('app.other_language'), group, keywords: 'limba language', run: switchLanguage },
      { id: 'theme', label: t('app.other_theme'), group, run: switchTheme },
      { id: 'full-screen', label: t('app.full_screen'), group, keys: 'F11', run: toggleFullScreen },
      route.pinned
        ? { id: 'close', label: t('app.close_window'), group, keys: 'Ctrl+W', run: closeWindow }
        : { id: 'close', label: t('app.quit'), group, keys: 'Ctrl+Q', run: closeWindow },
    ];
  });

  const openHelp = () => showOverlay('help');
  const openManual = () => showOverlay('manual');
  const switchLanguage = () => chooseLanguage(language() === 'ro' ? 'en' : 'ro');
  const switchTheme = () => chooseTheme(document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark');

  function isTakenByFocus(event: KeyboardEvent, chord: string): boolean {
    const takers =
      chord === '?' ? 'input:not([inputmode=decimal]), textarea, select' : 'input, textarea, select, button, a, [role]';
    return isTyping(chord) && event.target instanceof Element && event.target.matches(takers);
  }

  function keydown(event: KeyboardEvent) {
    // AltGr types ș and ț on some layouts. A dialog that has lost the focus still blocks the screen behind it.
    if (event.defaultPrevented || event.getModifierState('AltGraph') || document.querySelector('dialog[open]')) return;
    const chord = chordOf(event);
    if (isTakenByFocus(event, chord)) return;
    const command = allCommands().find((one) => one.run && !one.disabled && keysOf(one).includes(chord));
    if (!command?.run) return;
    event.preventDefault();
    if (!event.repeat || command.repeats) void attempt(command.run);
  }

  // The web view's own menu offers "Back" and "Reload", which mean nothing here.
  function contextmenu(event: MouseEvent) {
    const inField = event.target instanceof Element && event.target.matches('input, textarea');
    if (!inField && getSelection()?.isCollapsed) event.preventDefault();
  }
</script>

<svelte:window onkeydown={keydown} oncontextmenu={contextmenu} />

{#if shownOverlay() === 'palette'}
  <Palette onclose={() => showOverlay(undefined)} />
{:else if shownOverlay() === 'help'}
  <Help onclose={() => showOverlay(undefined)} onmanual={openManual} />
{:else if shownOverlay() === 'manual'}
  {#await import('../../screens/manual/pages') then book}
    <Manual {book} onclose={() => showOverlay(undefined)} />
  {/await}
{/if}
