import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // As in tsconfig.json: Ink does not export the parts that src/tui/canvas.tsx needs.
  resolve: { alias: { 'ink/build': fileURLToPath(new URL('node_modules/ink/build', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/global-setup.ts',
    // Many tests start the real program; the limit only has to catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
