// What other screens show of a deal.
export { default as ClientPapers } from './file/ClientPapers.svelte';
export { default as MissingPapers } from './file/MissingPapers.svelte';
export { default as AssetNotices } from './notices/AssetNotices.svelte';
export { default as DealLink } from './page/DealLink.svelte';
export { needsText } from './words';
