// Running something that may fail, so that the failure is always told.
import { toast } from '../../kit';
import { failureText } from './terminal';

/** Tells of a failure in a toast. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (thrown) {
    toast(failureText(thrown), 'bad');
  }
}

/** Keeps the last failure for a form to show in its place, in whichever language is in use. */
export class Attempt {
  failure = $state.raw<unknown>();
  busy = $state(false);

  get error(): string | undefined {
    return this.failure === undefined ? undefined : failureText(this.failure);
  }

  /** True if it succeeded. */
  async run(action: () => unknown): Promise<boolean> {
    this.failure = undefined;
    this.busy = true;
    try {
      await action();
      return true;
    } catch (thrown) {
      this.failure = thrown;
      return false;
    } finally {
      this.busy = false;
    }
  }
}
