// One asset's ticket: what the broker has typed, Rust's verdict on it, and the way from there to the exchange.
import { failureText } from '../../app';
import type { Watched } from '../../backend';
import { sendOrder, watchDesk } from '../../backend/desk';
import type { Sending } from '../../generated/app';
import type { Doubt, Draft, Focus, Input, Subject, TicketView, Verdict } from '../../generated/desk';
import type { Command, Side } from '../../generated/rules';
import { language } from '../../i18n';

/** A key press waits this long for the check of what was typed before it. Later, it is no longer what was meant. */
const CHECK_PATIENCE_MS = 1500;

const UNTOUCHED: Draft = {
  subject: { type: 'usual' },
  version: null,
  client: null,
  side: null,
  price: null,
  quantity: null,
  attribute: null,
  validity: null,
  in_stock: null,
  fuel: null,
  auto_limit: null,
  auto_step: null,
};

type Purpose = 'send' | 'withdraw' | 'finalize' | 'accept';

/** A command that waits for its second confirmation. It never changes while it is shown. */
export interface Question {
  purpose: Purpose;
  command: Command;
  doubts: Doubt[];
}

export type Result =
  | { command: Command; ending: Sending | { type: 'failed'; text: string } }
  | { command?: undefined; ending: { type: 'dropped' } };

export function picked(value: string, steps = 0): Input {
  return { type: 'picked', value, steps };
}

/** A fuel-card order enters at what the asset's formula makes of the prices at the pump. */
export function takesPrice({ closed, permissions, fields }: TicketView): boolean {
  return !closed && permissions.price !== 'locked' && !fields.fuel?.prices.length;
}

/** Made while a component starts, and for one asset only, so that no price is ever carried to another. */
export class Ticket {
  draft = $state.raw(UNTOUCHED);
  question = $state.raw<Question>();
  result = $state.raw<Result>();
  sending = $state(false);
  priceBox = $state<HTMLInputElement>();

  readonly asset: string;
  readonly #watched: Watched<TicketView>;
  #waiting: (() => void)[] = [];
  #turn: Promise<unknown> = Promise.resolve();
  /** Counts the broker's own changes, so that a key which waited can tell that it has been overtaken. */
  #edits = 0;

  constructor(asset: string) {
    this.asset = asset;
    this.#watched = watchDesk(() => ({ type: 'ticket', asset, draft: this.draft, language: language() }));
    $effect(() => {
      if (this.#watched.settled) this.#waiting.splice(0).forEach((resume) => resume());
    });
    // When this order trades, the firm's next one must not slip into its place under the broker's fingers.
    $effect(() => {
      const order = this.#watched.settled && this.draft.subject.type === 'usual' ? this.view?.order?.id : undefined;
      if (order) this.draft = { ...this.draft, subject: { type: 'order', order } };
    });
  }

  get view(): TicketView | undefined {
    return this.#watched.current;
  }

  get error(): string | undefined {
    return this.#watched.error;
  }

  /** Whether the broker has changed any of the order's terms. */
  get touched(): boolean {
    const { price, quantity, attribute, validity } = this.draft;
    return [price, quantity, attribute, validity].some((field) => field !== null);
  }

  /** For the book, which shows where the ticket's ceiling would fall. */
  get focus(): Focus {
    const { view } = this;
    const proposes = view?.role === 'initiator' && this.touched;
    return {
      order: view?.order?.id ?? null,
      price: proposes ? view.fields.price.value : null,
      quantity: proposes ? view.fields.quantity.value : null,
    };
  }

  edit(change: Partial<Draft>): void {
    this.#edits += 1;
    this.#apply(change);
  }

  /** From the first key on, the ticket holds to the order, the version and the quantity that were on the screen. */
  #apply(change: Partial<Draft>): void {
    const { draft, view } = this;
    if (!view) return;
    const shownQuantity = view.fields.quantity.value;
    const held: Partial<Draft> = view.order
      ? { subject: { type: 'order', order: view.order.id }, version: draft.version ?? this.#presentVersion() }
      : { subject: { type: 'new' }, quantity: draft.quantity ?? (shownQuantity ? picked(shownQuantity) : null) };
    this.result = undefined;
    this.draft = { ...draft, ...(this.#showsSubject(view) && held), ...change };
  }

  /** Auto-improve's own fields, which are no part of a command. */
  plan(change: Pick<Partial<Draft>, 'auto_limit' | 'auto_step'>): void {
    this.#edits += 1;
    this.draft = { ...this.draft, ...change };
  }

  turnTo(subject: Subject): void {
    this.#edits += 1;
    this.result = undefined;
    this.draft = { ...UNTOUCHED, subject, client: this.draft.client, side: this.draft.side };
  }

  /** Back to the order's present values. */
  clear(): void {
    this.#edits += 1;
    this.draft = { ...this.draft, version: null, price: null, quantity: null, attribute: null, validity: null };
  }

  /** The broker has looked at an order that changed while they typed. */
  acknowledge(): void {
    this.edit({ version: this.#presentVersion() });
  }

  /** A price that the terminal offers. With `side`, it goes to the order on the ticket only if that is on this side. */
  offer(price: string, side?: Side): void {
    const { view } = this;
    if (!view) return;
    if (side && view.side !== side) {
      if (!view.takes_new_order || !view.sides.includes(side)) return;
      if (view.order) this.turnTo({ type: 'new' });
      this.edit({ side, price: picked(price) });
    } else if (takesPrice(view)) {
      this.edit({ price: picked(price), version: this.#presentVersion() });
    }
    this.focusPrice();
  }

  /** A key that works the price out from the checked ticket: a step, the next offer, or the lead. */
  movePrice(next: (view: TicketView) => Input | undefined): void {
    this.focusPrice();
    void this.afterCheck((view) => {
      const price = takesPrice(view) && next(view);
      if (price) this.#apply({ price, version: this.#presentVersion() });
    });
  }

  focusPrice(): void {
    this.priceBox?.focus();
    this.priceBox?.select();
  }

  submit(): void {
    if (this.sending) return;
    void this.afterCheck((view) => void (!view.closed && this.propose('send', view.verdict)));
  }

  /** Only an ordinary order with nothing doubtful in it goes without a question. */
  async propose(purpose: Purpose, verdict: Verdict | null): Promise<void> {
    if (verdict?.type !== 'ready' || this.question) return;
    const { command, doubts } = verdict;
    if (purpose === 'send' && doubts.length === 0) await this.#sendOnce(purpose, command, false);
    else this.question = { purpose, command, doubts };
  }

  async confirm(): Promise<void> {
    const { question } = this;
    this.question = undefined;
    if (!question) return;
    // A withdrawal must not wait for the answer to something else.
    if (question.purpose === 'withdraw') await this.send('withdraw', question.command, false);
    else await this.#sendOnce(question.purpose, question.command, question.doubts.length > 0);
  }

  async #sendOnce(purpose: Purpose, command: Command, confirmed: boolean): Promise<void> {
    if (this.sending) return;
    this.sending = true;
    await this.send(purpose, command, confirmed);
    this.sending = false;
  }

  /** A refusal leaves all that was typed in its place. */
  async send(purpose: Purpose, command: Command, confirmed: boolean): Promise<void> {
    const { draft } = this;
    this.result = undefined;
    const failed = (thrown: unknown) => ({ type: 'failed', text: failureText(thrown) }) as const;
    const ending = await sendOrder(this.asset, command, confirmed).catch(failed);
    if (ending.type === 'held_back' && ending.fault.type === 'needs_confirmation') {
      this.question = { purpose, command, doubts: ending.fault.doubts };
      return;
    }
    if (ending.type === 'answered' && ending.outcome.type === 'accepted')
      this.#moveOn(command, draft, ending.outcome.order);
    this.result = { command, ending };
  }

  #moveOn(command: Command, sent: Draft, entered: string | undefined): void {
    const isPeer = this.view?.role === 'peer';
    if (command.type === 'withdraw' || (command.type === 'enter' && isPeer && sent === this.draft)) {
      this.turnTo({ type: 'usual' });
    } else if (command.type === 'enter' && entered && !isPeer) {
      // What was typed meanwhile is meant for this order, and must not make a second one.
      const typed = sent === this.draft ? UNTOUCHED : this.draft;
      this.draft = { ...typed, client: sent.client, subject: { type: 'order', order: entered } };
    } else if (command.type === 'amend' && sent === this.draft) {
      this.clear();
    }
  }

  #presentVersion(): number | null {
    return this.view && this.#showsSubject(this.view) ? (this.view.order?.owner?.version ?? null) : null;
  }

  /** False for a moment after a turn to another order. */
  #showsSubject(view: TicketView): boolean {
    const { subject } = this.draft;
    return subject.type === 'usual' || view.order?.id === (subject.type === 'order' ? subject.order : undefined);
  }

  /**
   * Acts on the view that answers every key pressed before, in the order of the keys. If the broker changes
   * something meanwhile, or the check is late, it does nothing and the ticket says so.
   */
  afterCheck(act: (view: TicketView) => void): Promise<unknown> {
    const [asked, edits] = [performance.now(), this.#edits];
    return (this.#turn = this.#turn
      .then(async () => {
        while (!this.#watched.settled) await new Promise<void>((resume) => this.#waiting.push(resume));
        const isMeant = edits === this.#edits && performance.now() - asked < CHECK_PATIENCE_MS;
        if (this.view && isMeant) act(this.view);
        else this.result = { ending: { type: 'dropped' } };
      })
      .catch(reportError));
  }
}
