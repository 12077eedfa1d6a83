import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [svelte()],
  // The icon set makes the one bundle large, and it is read from the executable, not from a network.
  build: {
    target: 'safari16',
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    modulePreload: false,
    assetsInlineLimit: 0,
  },
});
