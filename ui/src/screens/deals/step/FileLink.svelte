<!-- @component A document that the exchange holds, to be shown or saved. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { openDocument } from '../../../backend/office';
  import type { Upload } from '../../../generated/rules';
  import { Button } from '../../../kit';
  import { saveFile } from '../../office';

  let { file }: { file: Upload } = $props();
</script>

<span class="file">
  <Button variant="link" icon={FileText} onclick={() => saveFile(() => openDocument(file))} data-test="file">
    <span class="truncate" title={file.file_name}>{file.file_name}</span>
  </Button>
</span>

<style>
  .file {
    display: inline-flex;
    min-width: 0;
    max-width: 100%;

    & > :global(button) {
      min-width: 0;
    }
  }
</style>
