<!-- @component The firm requires an authenticator, and nothing else opens until there is one. -->
<script lang="ts">
  import { attempt } from '../../app';
  import { signOut } from '../../backend/connect';
  import { t } from '../../i18n';
  import { Button } from '../../kit';
  import Enrol from '../account/Enrol.svelte';

  let { ondone }: { ondone: () => void } = $props();
</script>

<div class="scroll" data-test="must-enrol">
  <div class="card stack">
    <h1>{t('connect.must_enrol')}</h1>
    <Enrol {ondone} />
    <hr />
    <Button variant="ghost" onclick={() => attempt(signOut)}>{t('account.sign_out')}</Button>
  </div>
</div>

<style>
  .scroll {
    display: flex;
    flex: 1;
    padding: var(--space-4);
    overflow: auto;
  }

  .card {
    width: 560px;
    margin: auto;
    padding: var(--space-5);
  }
</style>
