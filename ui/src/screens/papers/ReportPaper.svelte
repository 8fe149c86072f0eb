<!-- @component The trading report of a closed session. -->
<script lang="ts">
  import { useCommands } from '../../app';
  import { app } from '../../backend';
  import { t } from '../../i18n';
  import PaperButton from './PaperButton.svelte';

  let { asset }: { asset: string } = $props();

  let open = $state(false);

  useCommands(() => [
    {
      id: 'papers.report',
      label: t('papers.report.title'),
      disabled: !app.live,
      run: () => (open = true),
      group: t('papers.group'),
    },
  ]);
</script>

<PaperButton kind="report" request={() => ({ type: 'report', asset })} bind:open />
