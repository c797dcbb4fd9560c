import { defineConfig } from 'vitest/config';
import { leftOutReporter } from './test/support/left-out-reporter.js';

export default defineConfig({
  // Added here, since `reporters` would replace those that vitest chooses by itself.
  plugins: [{ name: 'left-out', configureVitest: ({ vitest }) => void vitest.config.reporters.push(leftOutReporter) }],
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
