// What other screens show of a deal.
export { default as ClientPapers } from './file/ClientPapers.svelte';
export { default as AssetNotices } from './notices/AssetNotices.svelte';
export { needsText } from './words';
