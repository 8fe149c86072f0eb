<!-- @component The line between two panels, dragged or moved with the arrows. It sizes the one left of it, or below it. -->
<script lang="ts">
  const KEY_STEP = 16;

  interface Props {
    label: string;
    along: 'x' | 'y';
    least: number;
    most: number;
    size: number;
  }

  let { label, along, least, most, size = $bindable() }: Props = $props();

  let grip: { at: number; size: number } | undefined;

  const place = (event: PointerEvent) => (along === 'x' ? event.clientX : -event.clientY);
  const resize = (to: number) => (size = Math.round(Math.min(most, Math.max(least, to))));

  function grab(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { at: place(event), size };
  }

  function keydown(event: KeyboardEvent) {
    const direction = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (direction && !event.altKey) resize(size + direction * KEY_STEP);
  }
</script>

<!-- A separator that takes the focus is a control (ARIA's "window splitter"). -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class={along}
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation={along === 'x' ? 'vertical' : 'horizontal'}
  aria-valuenow={size}
  aria-valuemin={least}
  aria-valuemax={most}
  onpointerdown={grab}
  onpointermove={(event) => grip && resize(grip.size + place(event) - grip.at)}
  onlostpointercapture={() => (grip = undefined)}
  onkeydown={keydown}
  data-test="splitter-{along}"
></div>

<style>
  div {
    position: relative;
    z-index: 1;
    flex: 0 0 1px;
    background: var(--line);
    outline-offset: 0;

    &:hover {
      background: var(--accent);
    }

    &::after {
      content: '';
      position: absolute;
      inset: -3px;
    }
  }

  .x {
    cursor: col-resize;
  }

  .y {
    cursor: row-resize;
  }
</style>
