export { default as Confirmation } from './Confirmation.svelte';
export { Ticket } from './ticket.svelte';
export { default as TicketPanel } from './TicketPanel.svelte';
