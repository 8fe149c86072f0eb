<!-- @component Sounds each alert, and tells of those whose asset is not on the screen. Rust sends the notification. -->
<script lang="ts">
  import { go, route } from '../../app';
  import { onSignal } from '../../backend';
  import type { AlertKind } from '../../generated/desk';
  import { t } from '../../i18n';
  import { toast, type Tone } from '../../kit';
  import { play } from './sound';

  // A toast that is bad news stays until dismissed. Only a halted automation is still true by then.
  const TONES: Partial<Record<AlertKind, Tone>> = {
    traded: 'good',
    stage_changed: 'accent',
    asset_listed: 'accent',
    automation_halted: 'bad',
  };

  $effect(() =>
    onSignal('alert', ({ alert: { what, asset, switch: switches }, words }) => {
      if (switches.sound) play(what.type);
      if (what.type === 'deal_news') {
        const [screen, param] = asset ? ['contracts', asset.id] : ['requests', String(what.number)];
        const open = { label: t('alert.open'), run: () => go(screen, param) };
        if (route.screen !== screen || route.param !== param) toast(`${words.title}. ${words.body}`, 'accent', open);
        return;
      }
      // A lost connection has its banner.
      if (!asset || (route.screen === 'market' && route.param === asset.id)) return;
      const open = { label: t('alert.open'), run: () => go('market', asset.id) };
      toast(`${words.title}. ${words.body}`, TONES[what.type] ?? 'warn', open);
    }),
  );
</script>
