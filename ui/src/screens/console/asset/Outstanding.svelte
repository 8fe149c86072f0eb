<!-- @component What still keeps a draft from being sent. Each line leads to its field. -->
<script lang="ts">
  import type { AssetForm, FormField } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button } from '../../../kit';
  import { fieldText, troublesOf, troubleText } from '../sheet';

  let { form }: { form: AssetForm } = $props();

  const FIRST_OF: Partial<Record<FormField, string>> = {
    hours: 'day',
    steps: 'main_step',
    certificates: 'offered',
    fuels: '1-fuel_name',
  };

  const lines = $derived([
    ...troublesOf(form.slots).map(([field, trouble]) => ({ field, trouble, test: FIRST_OF[field] ?? field })),
    ...form.fuels.flatMap((slots, index) =>
      troublesOf(slots).map(([field, trouble]) => ({ field, trouble, test: `${index + 1}-${field}` })),
    ),
  ]);

  const focus = (test: string) => document.querySelector<HTMLElement>(`[data-test="asset-${test}"]`)?.focus();
</script>

{#if lines.length > 0}
  <h2 class="eyebrow">{t('asset.outstanding')}</h2>
  <ul data-test="asset-outstanding">
    {#each lines as { field, trouble, test } (`${field} ${test}`)}
      <li>
        <Button variant="link" onclick={() => focus(test)}>{fieldText(field)}</Button>
        <span class={['small', trouble.type === 'missing' ? 'muted' : 'fault bad']}>{troubleText(trouble)}</span>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    padding: 0;
    list-style: none;
  }

  .fault {
    display: block;
  }
</style>
