import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // With a <base> element on each page, one build can be served from any folder.
  base: './',
  plugins: [react()],
  // The scanner's parser has an `eval` and imports from Node, in branches that a browser never takes.
  worker: {
    format: 'es',
    rolldownOptions: { checks: { eval: false, pluginTimings: false }, external: ['fs/promises', 'module'] },
  },
  build: {
    target: 'baseline-widely-available',
    manifest: true,
    license: true,
    // The test of a release taking over from another needs two builds whose scripts have different names.
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: { chunkFileNames: `assets/${process.env.PHRASEBOOK_ASSET_PREFIX ?? ''}[name]-[hash].js` },
    },
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
});
