<!-- @component Where a person is signed in, each with the way to sign it out. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Attempt, attempt, EXCHANGE_ZONE, outcomeText } from '../../app';
  import { act, app, ask } from '../../backend';
  import { formatDateTime } from '../../format';
  import type { Device } from '../../generated/protocol';
  import { t } from '../../i18n';
  import { Badge, Button, ListState, toast } from '../../kit';

  let { user }: { user: string } = $props();

  let devices = $state.raw<Device[]>();
  const loading = new Attempt();
  const load = () => loading.run(async () => (devices = (await ask({ type: 'devices', user })).devices));

  $effect(() => {
    if (app.live && user) void untrack(load);
  });

  async function signOutDevice(device: Device) {
    const declined = outcomeText(await act({ type: 'sign_out_device', user, device: device.id }));
    if (declined) toast(declined, 'bad');
    await load();
  }
</script>

<section class="card stack" data-test="devices">
  <h2>{t('account.devices')}</h2>
  {#if loading.error}
    <ListState state="failed" detail={loading.error} onretry={load} />
  {:else if !devices?.length}
    <ListState state={devices ? 'empty' : 'loading'} />
  {:else}
    <ul class="stack">
      {#each devices as device (device.id)}
        <li class="row" data-test="device">
          <div class="grow">
            <p class="row">
              <b class="truncate">{device.name}</b>
              {#if device.connected}<Badge tone="good">{t('account.devices.connected')}</Badge>{/if}
            </p>
            <p class="muted small">
              {t('account.devices.since', { at: formatDateTime(device.signed_in_at, EXCHANGE_ZONE) })}
            </p>
          </div>
          {#if device.id === app.me?.device}
            <span class="muted small">{t('account.devices.this')}</span>
          {:else}
            <Button
              size="small"
              disabled={!app.live}
              onclick={() => attempt(() => signOutDevice(device))}
              data-test="sign-out-device"
            >
              {t('account.devices.sign_out')}
            </Button>
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    padding: 0;
  }
</style>
