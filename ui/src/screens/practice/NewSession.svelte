<!-- @component Choosing a ring, a procedure, an asset and a part, and starting that session. -->
<script lang="ts">
  import { Attempt, go, leave } from '../../app';
  import { app, remembered } from '../../backend';
  import { startExercise, takeRole } from '../../backend/practice';
  import type { CatalogueEntry, ExerciseVariant } from '../../generated/practice';
  import { language, t } from '../../i18n';
  import { Button, Form, ListState, Notice, Select } from '../../kit';
  import { narrow, type Wish } from './choice';

  let { catalogue, onstarted }: { catalogue: CatalogueEntry[]; onstarted: () => void } = $props();

  const FIRST_WISH: Wish = { ring: 'md-petroleum', kind: 'delta_t', variant: 'purchase', part: 'counter' };

  const wish = remembered('exercise', FIRST_WISH);
  const choice = $derived(narrow(catalogue, wish.current));
  const request = new Attempt();

  const want = (change: Partial<Wish>) => (wish.current = { ...wish.current, ...change });

  function variantName(variant: ExerciseVariant): string {
    const hasInitiator = choice?.parts.includes('initiator');
    return t(variant === 'purchase' && !hasInitiator ? 'practice.variant.goods' : `practice.variant.${variant}`);
  }

  async function start() {
    if (!choice) return;
    const asset = await startExercise(choice.exercise, choice.part);
    const coordinates = app.is('coordinator');
    onstarted();
    if (!coordinates && !app.is('broker')) await leave(() => takeRole('broker'));
    go(coordinates ? 'console' : 'market', asset);
  }
</script>

{#if choice}
  {@const { ring, kind, variant } = choice.exercise}
  <Form onsubmit={() => request.run(start)}>
    <h3>{t('practice.new.heading')}</h3>
    <div class="pairs">
      <Select
        label={t('practice.ring')}
        value={ring}
        options={choice.rings.map((entry) => ({ value: entry.exercise.ring, label: entry[`ring_name_${language()}`] }))}
        onchange={(ring) => want({ ring })}
        data-test="exercise-ring"
      />
      <Select
        label={t('practice.kind')}
        value={kind}
        options={choice.kinds.map((value) => ({ value, label: t(`trading.kind.${value}`) }))}
        onchange={(kind) => want({ kind })}
        data-test="exercise-kind"
      />
      <Select
        label={t('practice.variant')}
        value={variant}
        options={choice.variants.map((value) => ({ value, label: variantName(value) }))}
        onchange={(variant) => want({ variant })}
        data-test="exercise-variant"
      />
      <Select
        label={t('practice.part')}
        value={choice.part}
        options={choice.parts.map((value) => ({ value, label: t(`practice.part.${value}`) }))}
        onchange={(part) => want({ part })}
        data-test="exercise-part"
      />
    </div>
    <p class="about muted">{t(`practice.about.${kind}`)}</p>
    {#if request.error}<Notice tone="bad">{request.error}</Notice>{/if}
    <Button type="submit" variant="primary" size="large" wide busy={request.busy} data-test="exercise-start">
      {t('practice.start')}
    </Button>
  </Form>
{:else}
  <ListState state="loading" />
{/if}

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }

  /* So that the button stays under the pointer whichever procedure is described. */
  .about {
    min-height: 2lh;
  }
</style>
