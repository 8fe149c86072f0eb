<!-- @component The product's mark, in the theme's colours. -->
<script lang="ts">
  let { size = 20 }: { size?: number } = $props();
</script>

<svg width={size} height={size} viewBox="84 84 344 344" fill="none" stroke-width="56" aria-hidden="true">
  <path d="M395.5 268.2A140 140 0 1 1 243.8 116.5" stroke="var(--accent)" />
  <path d="M268.2 116.5A140 140 0 0 1 395.5 243.8" stroke="var(--warn)" />
  <circle cx="256" cy="256" r="52" fill="var(--text)" />
</svg>
