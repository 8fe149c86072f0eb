// Sending one of the coordinator's actions, and keeping what went wrong for the form to show.
import { Attempt, outcomeText } from '../../app';
import { act } from '../../backend';
import type { Accepted, Action, Outcome } from '../../generated/protocol';

export class Sender {
  #attempt = new Attempt();
  /** Null where the outcome is unknown. */
  outcome = $state.raw<Outcome | null>();

  get busy(): boolean {
    return this.#attempt.busy;
  }

  get error(): string | null {
    return this.#attempt.error ?? (this.outcome === undefined ? null : outcomeText(this.outcome));
  }

  /** Undefined unless the exchange accepted it. */
  async send(action: Action): Promise<Accepted | undefined> {
    let outcome: Outcome | null | undefined;
    this.outcome = undefined;
    await this.#attempt.run(async () => (outcome = await act(action)));
    this.outcome = outcome;
    return outcome?.type === 'accepted' ? outcome : undefined;
  }
}
