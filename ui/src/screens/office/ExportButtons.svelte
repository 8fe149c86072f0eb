<!-- @component Saves a table as a spreadsheet or as CSV. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { TableFormat } from '../../generated/documents';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import { saveFile } from './send';

  let { save, disabled }: { save: (format: TableFormat) => Promise<string | null>; disabled?: boolean } = $props();
</script>

{#each ['xlsx', 'csv'] as const as format (format)}
  <Button icon={Download} {disabled} onclick={() => saveFile(() => save(format))} data-test="export-{format}">
    {t(`office.export.${format}`)}
  </Button>
{/each}
