<!-- @component Each language under its own name. -->
<script lang="ts">
  import { attempt } from '../../app';
  import { chooseLanguage, preferences } from '../../backend/preferences.svelte';
  import { t } from '../../i18n';
  import { Segmented } from '../../kit';

  let { hideLabel = false }: { hideLabel?: boolean } = $props();
</script>

<Segmented
  label={t('account.language')}
  {hideLabel}
  value={preferences().language}
  options={[
    { value: 'ro', label: 'Română' },
    { value: 'en', label: 'English' },
  ]}
  onchange={(language) => attempt(() => chooseLanguage(language))}
  data-test="language"
/>
