// The part of a long list to ask the backend for. It moves by whole pages, so most scrolling asks for nothing.
import type { Slice, Span } from '../../generated/office';
import type { Part } from '../../kit';

const PAGE = 50;

export class Scrolled {
  #offset = $state(0);
  #count = $state(3 * PAGE);

  get span(): Span {
    return { offset: this.#offset, count: this.#count };
  }

  part(slice: Slice<unknown> | undefined): Part {
    return { offset: slice?.offset ?? 0, total: slice?.total ?? 0, onview: (start, end) => this.#follow(start, end) };
  }

  #follow(start: number, end: number): void {
    this.#offset = Math.max(0, Math.floor(start / PAGE) - 1) * PAGE;
    this.#count = (Math.ceil((end - start) / PAGE) + 3) * PAGE;
  }
}
