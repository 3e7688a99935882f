import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/report-missing-programs.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
