import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,polyfill,next-plugin}/**/*.test.{ts,tsx}", "eslint.config.test.js"],
    environment: "happy-dom",
    // By default it leaves one core free, which is half of a small machine.
    maxWorkers: "100%",
    setupFiles: ["scripts/seed-tests.js"],
    // Property tests are long, and nothing here is a test of speed.
    testTimeout: 60_000,
  },
});
