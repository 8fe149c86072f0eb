// One intention sends one command, however long the key is held or the answer takes.

/** Runs one action at a time, and drops those that arrive meanwhile. */
export class OneAtATime {
  busy = $state(false);

  async run(action: () => unknown): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    try {
      await action();
    } finally {
      this.busy = false;
    }
  }
}

/** A held Enter would otherwise click or submit at the keyboard's repeat rate. Space acts on release, so only once. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter' && !(event.target instanceof HTMLTextAreaElement)) event.preventDefault();
}
