<!-- @component What a person is called, and what they sign in as. -->
<script lang="ts">
  import type { FirmField } from '../../generated/rules';
  import { t } from '../../i18n';
  import { TextField } from '../../kit';

  interface Props {
    name: string;
    login: string;
    /** The person already has their login. */
    fixed?: boolean;
    fault: (field: FirmField) => string | undefined;
  }

  let { name = $bindable(), login = $bindable(), fixed = false, fault }: Props = $props();
</script>

<div class="columns">
  <TextField
    label={t('people.name')}
    required
    error={fault('name') && t('people.name.needed')}
    bind:value={name}
    data-test="name"
  />
  <TextField
    label={t('people.login')}
    hint={t('people.login.hint')}
    locked={fixed ? t('people.login.fixed') : null}
    required
    error={fault('login') && t('people.login.hint')}
    bind:value={login}
    data-test="new-login"
  />
</div>
