<!-- @component A button for each of some choices, of which no two are the same step. -->
<script lang="ts">
  import type { DealPage } from '../../../generated/office';
  import type { Choice } from '../../../generated/rules';
  import { stepName } from '../words';
  import StepButton from './StepButton.svelte';

  let { choices, deal, about }: { choices: Choice[]; deal?: DealPage; about?: string } = $props();

  const keyOf = ({ command }: Choice) => `${stepName(command)} ${'side' in command ? command.side : ''}`;
</script>

{#each choices as choice (keyOf(choice))}
  <StepButton
    command={choice.command}
    {deal}
    {about}
    variant={['report', 'attest', 'reinvoice'].includes(choice.command.type) ? 'ghost' : 'secondary'}
    disabled={choice.locked !== null}
  />
{/each}
