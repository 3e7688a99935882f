import { defineConfig } from 'vitest/config';
import { findProgram } from './test/support/programs.js';

const ON_BOTH_STORES = ['test/e2e/**/*.test.ts', 'test/browser/account*.test.ts'];
const ON_CLUSTER_ONLY = ['test/{cluster,faults}/**/*.test.ts'];

const timeouts = { testTimeout: 60_000, hookTimeout: 120_000 };
const canRunCluster = findProgram('mariadbd') && findProgram('redis');

export default defineConfig({
  test: {
    // Most of a test's time is spent waiting for its servers, so even two cores can carry three.
    maxWorkers: 3,
    globalSetup: ['test/support/report-missing-programs.ts'],
    projects: [
      {
        test: {
          ...timeouts,
          name: 'embedded',
          include: ['test/**/*.test.ts'],
          exclude: [...ON_CLUSTER_ONLY, '**/node_modules/**'],
        },
      },
      {
        test: {
          ...timeouts,
          name: 'cluster',
          include: canRunCluster ? [...ON_BOTH_STORES, ...ON_CLUSTER_ONLY] : [],
          globalSetup: ['test/support/start-cluster-stores.ts'],
        },
      },
    ],
  },
});
