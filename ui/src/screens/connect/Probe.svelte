<!-- @component Tests the way to one server, and names the step that fails. -->
<script lang="ts">
  import { failureText, problemOf } from '../../app';
  import { testConnection } from '../../backend/connect';
  import { t } from '../../i18n';
  import { Notice } from '../../kit';

  let { address }: { address: string } = $props();
</script>

{#await testConnection(address)}
  <Notice title={address}>{t('connect.test.running')}</Notice>
{:then { name }}
  <Notice tone="good" title={address} data-test="reached">{t('connect.test.passed', { name })}</Notice>
{:catch thrown}
  {#if problemOf(thrown)?.code === 'unavailable'}
    <Notice title={address}>{t('connect.test.standing_by')}</Notice>
  {:else}
    <Notice tone="bad" title={address} data-test="sign-in-error">{failureText(thrown)}</Notice>
  {/if}
{/await}
