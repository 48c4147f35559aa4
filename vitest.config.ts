import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/global-setup.ts',
    // Many tests start the real program; the limit only has to catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
