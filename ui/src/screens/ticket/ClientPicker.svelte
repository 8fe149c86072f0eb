<!-- @component The client of a new order. One that cannot trade here says why before it is chosen. -->
<script lang="ts">
  import { findClients } from '../../backend/desk';
  import type { AssetLabel, ClientChoice, TicketView } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Combobox } from '../../kit';
  import { clientText } from '../../trading';
  import { refusalText } from '../rules';
  import type { Ticket } from './ticket.svelte';

  let { ticket, view, label }: { ticket: Ticket; view: TicketView; label: AssetLabel } = $props();

  const chosen = $derived<ClientChoice | null>(view.client && { client: view.client, obstacle: null });

  function choose(choice: ClientChoice | null) {
    ticket.edit({ client: choice?.client.code ?? null });
    ticket.focusPrice();
  }
</script>

<Combobox
  label={t('ticket.client')}
  placeholder={t('ticket.client.search')}
  search={(text) => findClients(text, label.id, view.side)}
  itemKey={({ client }) => client.code}
  itemLabel={({ client }) => clientText(client)}
  bind:value={() => chosen, choose}
  data-test="ticket-client"
>
  {#snippet option({ client, obstacle })}
    <span class:muted={obstacle} title={obstacle ? refusalText(obstacle, label) : undefined}>
      <strong>{client.code}</strong>
      {#if obstacle}<span class="warn small">{t('ticket.client.obstacle', { code: obstacle.code })}</span>{/if}
      {client.name}
    </span>
  {/snippet}
</Combobox>
