// What every screen that shows a session or an order has in common.
export * from './countdown';
export * from './figures';
export { default as StageLine } from './StageLine.svelte';
export { default as StandingBrief } from './StandingBrief.svelte';
export { default as TimeLeft } from './TimeLeft.svelte';
export * from './words';
