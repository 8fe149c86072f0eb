<!-- @component A form that sends one action, and shows the exchange's objection beside the field that it concerns. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Attempt, firmFaultText, identityFaultText, outcomeText } from '../../app';
  import { act, app } from '../../backend';
  import type { Accepted, Action, Outcome } from '../../generated/protocol';
  import type { FirmFault, FirmField } from '../../generated/rules';
  import { t } from '../../i18n';
  import { Button, Dialog, Form, Notice, toast } from '../../kit';

  interface Props {
    title: string;
    /** The button's words, which say what will be sent. */
    submit: string;
    danger?: boolean;
    size?: 'small' | 'medium' | 'large';
    /** A fault, where the form cannot yet make an action. */
    action: () => Action | FirmFault;
    /** The fields that show their own faults. Any other fault is shown at the foot. */
    fields?: FirmField[];
    /** Told once it is accepted. */
    done?: string;
    ondone?: (accepted: Accepted) => void;
    onclose: () => void;
    children: Snippet<[(field: FirmField) => string | undefined]>;
    'data-test'?: string;
  }

  let {
    title,
    submit,
    danger,
    size,
    action,
    fields = [],
    done,
    ondone,
    onclose,
    children,
    'data-test': test,
  }: Props = $props();

  const sending = new Attempt();
  /** Null while it is unknown. */
  let outcome = $state.raw<Outcome | null>();

  const fault = $derived(
    outcome?.type === 'declined' && outcome.problem.code === 'firm' ? outcome.problem.fault : null,
  );
  const faulty = $derived(fault && 'field' in fault && fields.includes(fault.field) ? fault.field : null);
  const objection = $derived(sending.error ?? (outcome === undefined || faulty ? null : outcomeText(outcome)));

  function faultIn(field: FirmField): string | undefined {
    if (!fault || faulty !== field) return undefined;
    return fault.code === 'identity' ? identityFaultText(fault.cause) : firmFaultText(fault);
  }

  async function send() {
    // The row behind the dialog may be gone by the time that the answer comes.
    const [made, told, close, after] = [action(), done, onclose, ondone];
    outcome = undefined;
    const answer: Outcome | null =
      'type' in made ? await act(made) : { type: 'declined', problem: { code: 'firm', fault: made } };
    outcome = answer;
    if (answer?.type !== 'accepted') return;
    if (told) toast(told, 'good');
    close();
    after?.(answer);
  }
</script>

<Dialog {title} {size} {onclose} data-test={test}>
  <Form onsubmit={() => sending.run(send)}>
    {@render children(faultIn)}
    {#if objection}<Notice tone="bad" data-test="objection">{objection}</Notice>{/if}
    <div class="buttons row wrap">
      <Button onclick={onclose}>{t('kit.cancel')}</Button>
      <Button
        type="submit"
        variant={danger ? 'danger' : 'primary'}
        busy={sending.busy}
        disabled={!app.live}
        data-test="submit"
      >
        {submit}
      </Button>
    </div>
  </Form>
</Dialog>

<style>
  .buttons {
    justify-content: flex-end;
    padding-top: var(--space-1);
  }
</style>
