// What the firm's and the coordinator's screens have in common.
export { default as ActionDialog } from './ActionDialog.svelte';
export { default as ClientPicker } from './ClientPicker.svelte';
export { default as ExportButtons } from './ExportButtons.svelte';
export { LimitsDraft } from './limits.svelte';
export { default as LimitsFacts } from './LimitsFacts.svelte';
export { default as LimitsFields } from './LimitsFields.svelte';
export { Loaded } from './loaded.svelte';
export { default as NoRows } from './NoRows.svelte';
export { default as PanelHeading } from './PanelHeading.svelte';
export { default as RingChoice } from './RingChoice.svelte';
export { Scrolled } from './scrolled.svelte';
export { default as SecretDialog } from './SecretDialog.svelte';
export * from './send';
export { default as Split } from './Split.svelte';
export { default as State } from './State.svelte';
export { toggled } from './toggled';
export * from './words';
