// The reply to a query, asked again whenever what it depends on changes or the link comes back.
import { failureText } from '../../app';
import { app } from '../../backend';

export class Loaded<Value> {
  current = $state.raw<Value>();
  #failure = $state.raw<unknown>();
  #round = $state(0);

  /** `load` gives null while there is nothing to ask. Make it while a component is being set up. */
  constructor(load: () => Promise<Value> | null) {
    $effect(() => {
      void [this.#round, app.live];
      let latest = true;
      const settle = (value?: Value, failure?: unknown) => {
        if (latest) [this.current, this.#failure] = [value, failure];
      };
      (load() ?? Promise.resolve(undefined)).then(settle, (thrown) => settle(undefined, thrown));
      return () => (latest = false);
    });
  }

  get error(): string | undefined {
    return this.#failure === undefined ? undefined : failureText(this.#failure);
  }

  readonly reload = (): void => {
    this.#round++;
  };
}
