// What can be done from the keyboard. One list feeds the shortcuts, the palette, the help sheet and the footer.
import { untrack } from 'svelte';

export interface Command {
  id: string;
  label: string;
  /** Its heading in the help sheet, and its note in the palette. */
  group: string;
  /** Such as 'F2', 'Ctrl+K', '?' or 'Alt+ArrowUp'. */
  keys?: string | string[];
  /** Without it the keys are only described: the screen listens for them itself. */
  run?: () => unknown;
  /** A word or two for the footer. */
  hint?: string;
  /** Further words by which the palette finds it. */
  keywords?: string;
  disabled?: boolean;
  /** A held key runs it again and again. Never for a command that sends. */
  repeats?: boolean;
}

let sources = $state.raw<(() => Command[])[]>([]);
let overlay = $state<'palette' | 'help' | 'manual'>();

/** Offers commands for as long as the calling component lives. The list may depend on any state. */
export function useCommands(list: () => Command[]): void {
  const commands = $derived(list());
  const source = () => commands;
  $effect(() => {
    sources = [...untrack(() => sources), source];
    return () => (sources = sources.filter((other) => other !== source));
  });
}

/** Newest source first, so that a screen's key wins over the frame's. */
export function allCommands(): Command[] {
  return sources.toReversed().flatMap((source) => source());
}

export function keysOf(command: Command): string[] {
  return [command.keys ?? []].flat();
}

export function shownOverlay(): typeof overlay {
  return overlay;
}

export function showOverlay(next: typeof overlay): void {
  overlay = next;
}

export function openPalette(): void {
  overlay = 'palette';
}
