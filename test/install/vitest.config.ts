import { defineConfig } from 'vitest/config';

// These checks need the npm registry and several minutes, so `npm test` leaves them to `npm run test:install`.
export default defineConfig({
  test: { include: ['test/install/*.slow.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
