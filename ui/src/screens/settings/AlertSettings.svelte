<!-- @component Which alerts sound and which notify. A change holds at once. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { attempt } from '../../app';
  import { app, chooseDeskSettings, preferences } from '../../backend';
  import { tryNotification } from '../../backend/alerts';
  import type { AlertKind, AlertSwitch } from '../../generated/desk';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { ALERT_KINDS, play } from '../alerts/sound';

  const WAYS = ['sound', 'notification'] as const;

  // Kept here, so that a second tick does not build on settings that Rust has yet to show back.
  let alerts = $state.raw(preferences().desk.alerts);
  const kinds = $derived(app.is('coordinator') ? (['connection_lost', 'deal_news'] as const) : ALERT_KINDS);

  const switchOf = (kind: AlertKind): AlertSwitch => alerts[kind] ?? { sound: true, notification: true };

  function set(kind: AlertKind, way: keyof AlertSwitch, on: boolean) {
    alerts = { ...alerts, [kind]: { ...switchOf(kind), [way]: on } };
    void attempt(() => chooseDeskSettings({ ...preferences().desk, alerts }));
  }

  async function tryOut(kind: AlertKind) {
    if (switchOf(kind).sound) play(kind);
    if (switchOf(kind).notification) await attempt(() => tryNotification(kind));
  }
</script>

<section class="card stack" data-test="alert-settings">
  <h2>{t('settings.alerts')}</h2>
  <table>
    <thead>
      <tr>
        <th>{t('settings.alerts.when')}</th>
        {#each WAYS as way (way)}<th class="way">{t(`settings.alerts.${way}`)}</th>{/each}
        <th><span class="visually-hidden">{t('settings.alerts.try')}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each kinds as kind (kind)}
        {@const { sound, notification } = switchOf(kind)}
        <tr>
          <th scope="row">{t(`alert.${kind}`)}</th>
          {#each WAYS as way (way)}
            <td class="way">
              <input
                type="checkbox"
                aria-label="{t(`alert.${kind}`)}: {t(`settings.alerts.${way}`)}"
                checked={switchOf(kind)[way]}
                onchange={(event) => set(kind, way, event.currentTarget.checked)}
                data-test="{way}-{kind}"
              />
            </td>
          {/each}
          <td class="figure">
            <Button
              variant="ghost"
              size="small"
              icon={Play}
              aria-label="{t('settings.alerts.try')}: {t(`alert.${kind}`)}"
              disabled={!sound && !notification}
              onclick={() => tryOut(kind)}
              data-test="try-{kind}"
            >
              {t('settings.alerts.try')}
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted small">{t('settings.alerts.hint')}</p>
</section>

<style>
  tbody th {
    font-weight: 400;
  }

  tr > :first-child {
    padding-left: 0;
  }

  tr > :last-child {
    padding-right: 0;
  }

  .way {
    text-align: center;
  }

  input {
    vertical-align: middle;
  }
</style>
