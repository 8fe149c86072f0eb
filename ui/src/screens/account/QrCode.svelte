<!-- @component A QR code. It is black on white in both themes, with the margin that a camera needs. -->
<script lang="ts">
  const MARGIN = 4;

  let { squares, label }: { squares: boolean[][]; label: string } = $props();

  const size = $derived(squares.length + 2 * MARGIN);
  const path = $derived(
    squares.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x + MARGIN} ${y + MARGIN}h1v1h-1z` : ''))).join(''),
  );
</script>

<svg viewBox="0 0 {size} {size}" role="img" aria-label={label} shape-rendering="crispEdges">
  <rect width={size} height={size} fill="white" />
  <path d={path} fill="black" />
</svg>

<style>
  svg {
    width: 200px;
    height: 200px;
  }
</style>
