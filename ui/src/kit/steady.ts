// A row that has just moved under the pointer is not the row that the user aimed at.
import type { Action } from 'svelte/action';

/** About the time that a hand needs to call off a click. */
const SETTLING_MS = 400;

/** `use:steady={place}` swallows clicks on a row for a moment after it appears or its place changes. */
export const steady: Action<HTMLElement, number | string> = (row, firstPlace) => {
  let place = firstPlace;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function unsettle() {
    clearTimeout(timer);
    row.toggleAttribute('data-settling', true);
    timer = setTimeout(() => row.removeAttribute('data-settling'), SETTLING_MS);
  }

  function swallow(event: MouseEvent) {
    // A click made with the keyboard has no count, and was not aimed with the pointer.
    if (event.detail === 0 || !row.hasAttribute('data-settling')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  row.addEventListener('click', swallow, { capture: true });
  row.addEventListener('dblclick', swallow, { capture: true });
  unsettle();

  return {
    update(nextPlace) {
      if (nextPlace !== place) unsettle();
      place = nextPlace;
    },
    destroy: () => clearTimeout(timer),
  };
};
