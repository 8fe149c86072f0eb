import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { manualPages } from './src/screens/manual/markdown.ts';

export default defineConfig({
  plugins: [svelte(), manualPages()],
  // The content security policy allows no data: addresses, and a desktop app has no download to keep small.
  build: {
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    emptyOutDir: true,
    // Each file costs a round trip to Rust, so all that the start needs is in one.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } } },
  },
  test: { include: ['src/**/*.test.ts'], setupFiles: ['src/i18n/test-setup.ts'], css: { include: [/tokens\.css/] } },
});
