import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Some tests start real compilers, and the first of them may have to install one.
  test: { include: ['{src,scripts}/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000, maxWorkers: '100%' },
});
