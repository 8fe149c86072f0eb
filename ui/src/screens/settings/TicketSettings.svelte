<!-- @component The broker's step in each ring, and what needs a second confirmation. -->
<script lang="ts">
  import { Attempt } from '../../app';
  import { app, chooseDeskSettings, preferences } from '../../backend';
  import { watchDesk } from '../../backend/desk';
  import { language, t } from '../../i18n';
  import { AmountField, Button, Form, Notice, toast } from '../../kit';
  import { isNegative, isZero } from '../../trading';

  /** As an AmountField holds it. */
  type Typed = string | null | undefined;

  const rings = watchDesk(() => ({ type: 'rings' }));
  const currencies = $derived([...new Set(rings.current?.map(({ currency }) => currency))].sort());

  const saved = preferences().desk;
  let far = $state<string | null>(saved.far);
  const steps = $state<Record<string, Typed>>({ ...saved.steps });
  const values = $state<Record<string, Typed>>({ ...saved.large_value });
  let submitted = $state(false);
  const saving = new Attempt();

  const isNotPositive = (value: Typed) => Boolean(value && (isZero(value) || isNegative(value)));
  const faultOf = (value: Typed) => (isNotPositive(value) ? t('settings.not_positive') : null);
  const orEmpty = (value: Typed) => (value === undefined ? '' : value);
  const faulty = $derived(
    !far || [far, ...Object.values(steps), ...Object.values(values)].some((it) => it === null || isNotPositive(it)),
  );

  function filled(typed: Record<string, Typed>): Record<string, string> {
    return Object.fromEntries(Object.entries(typed).flatMap(([key, value]) => (value ? [[key, value]] : [])));
  }

  async function save() {
    submitted = true;
    if (faulty || !far) return;
    const settings = { ...preferences().desk, far, steps: filled(steps), large_value: filled(values) };
    if (await saving.run(() => chooseDeskSettings(settings))) toast(t('settings.saved'), 'good');
    submitted = false;
  }
</script>

{#if app.is('broker')}
  <section class="card stack" data-test="ticket-settings">
    <Form onsubmit={save}>
      <div>
        <h2>{t('settings.step')}</h2>
        <p class="muted small">{t('settings.step.hint')}</p>
      </div>
      <div class="columns">
        {#each rings.current ?? [] as { id, name, currency } (id)}
          <AmountField
            label={name[language()]}
            placeholder={t('settings.step.usual')}
            suffix={currency}
            error={faultOf(steps[id])}
            bind:value={() => orEmpty(steps[id]), (value) => (steps[id] = value)}
            data-test="step-{id}"
          />
        {/each}
      </div>
      <hr />
      <div>
        <h2>{t('settings.confirmation')}</h2>
        <p class="muted small">{t('settings.confirmation.hint')}</p>
      </div>
      <div class="columns">
        <AmountField
          label={t('settings.far')}
          suffix="%"
          decimals={0}
          error={far === '' ? t('settings.required') : faultOf(far)}
          bind:value={far}
          data-test="far"
        />
        {#each currencies as currency (currency)}
          <AmountField
            label={t('settings.large_value', { currency })}
            placeholder={t('settings.large_value.none')}
            suffix={currency}
            error={faultOf(values[currency])}
            bind:value={() => orEmpty(values[currency]), (value) => (values[currency] = value)}
            data-test="large-{currency}"
          />
        {/each}
      </div>
      {#if submitted && faulty}<Notice tone="bad" data-test="settings-fault">{t('settings.not_saved')}</Notice>{/if}
      {#if saving.error}<Notice tone="bad">{saving.error}</Notice>{/if}
      <div><Button type="submit" variant="primary" data-test="save-settings">{t('settings.save')}</Button></div>
    </Form>
  </section>
{/if}
