<!-- @component The main window's way to each screen, and to the report for support. It draws nothing. -->
<script lang="ts">
  import { saveSupportReport } from '../../backend/support';
  import { t } from '../../i18n';
  import { saveFile } from '../../screens/office/send';
  import { useCommands } from '../commands/registry.svelte';
  import { screensIn } from '../navigation';
  import { CONNECT, go } from '../route.svelte';

  const DIGITS = 9;

  useCommands(() => {
    const group = t('app.group.navigation');
    const numbered = screensIn('navigation').slice(0, DIGITS);
    const screens = screensIn('navigation', 'palette').map((screen) => ({
      id: `go-${screen.id}`,
      label: t(screen.title),
      group,
      keys: numbered.includes(screen) ? `Alt+${numbered.indexOf(screen) + 1}` : screen.keys,
      run: () => go(screen.id),
    }));
    return [
      ...screens,
      { id: 'go-connect', label: t('connect.change'), group, run: () => go(CONNECT) },
      { id: 'support', label: t('support.save'), group: t('support.title'), run: () => saveFile(saveSupportReport) },
    ];
  });
</script>
