// Finding a command by any of its words, whatever their accents and case.
import type { Command } from './registry.svelte';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Those whose label starts with the search come first. */
export function search(commands: Command[], text: string): Command[] {
  const wanted = fold(text).trim();
  const found = commands.filter((command) => {
    const words = fold(`${command.label} ${command.group} ${command.keywords ?? ''}`);
    return command.run && !command.disabled && wanted.split(/\s+/).every((word) => words.includes(word));
  });
  const rank = (command: Command) => (fold(command.label).startsWith(wanted) ? 0 : 1);
  return found.toSorted((a, b) => rank(a) - rank(b));
}
