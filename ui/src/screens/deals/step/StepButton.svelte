<!-- @component The button of one step. It only opens the step's form, after asking for the file if the step takes one. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { attempt } from '../../../app';
  import { app } from '../../../backend';
  import { uploadDocument } from '../../../backend/office';
  import type { DealPage } from '../../../generated/office';
  import type { DealCommand } from '../../../generated/rules';
  import { Button } from '../../../kit';
  import { stepName, stepText } from '../words';
  import StepDialog from './StepDialog.svelte';

  interface Props extends Pick<ComponentProps<typeof Button>, 'variant' | 'size' | 'disabled'> {
    command: DealCommand;
    deal?: DealPage;
    /** What it is about, where there is no deal to tell. */
    about?: string;
  }

  let { command, deal, about, size = 'small', variant, disabled }: Props = $props();

  /** What is being filled in stays, even if the offered values change meanwhile. */
  let opened = $state.raw<DealCommand>();

  async function open() {
    const offered = command;
    if (!('file' in offered)) return void (opened = offered);
    const file = await uploadDocument({ type: 'dialog', title: stepText(offered) });
    if (file) opened = { ...offered, file };
  }
</script>

<Button
  {size}
  {variant}
  disabled={disabled || !app.live}
  aria-haspopup="dialog"
  onclick={() => attempt(open)}
  data-test="step-{stepName(command).replace('.', '-')}"
>
  {stepText(command)}
</Button>

{#if opened}<StepDialog command={opened} {deal} {about} onclose={() => (opened = undefined)} />{/if}
