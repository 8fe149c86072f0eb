// What a screen needs from the frame around it.
export { useCommands, type Command } from './commands/registry.svelte';
export { leave } from './leave.svelte';
export * from './problem';
export { go, route } from './route.svelte';
export { EXCHANGE_ZONE } from './zone';
