// The buttons that make documents, for any screen to place.
export { default as ContractPapers } from './ContractPapers.svelte';
export { default as PaperButton } from './PaperButton.svelte';
export { default as ReportPaper } from './ReportPaper.svelte';
