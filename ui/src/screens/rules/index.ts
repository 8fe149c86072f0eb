export { default as Cite } from './Cite.svelte';
export { refusalText } from './refusal';
