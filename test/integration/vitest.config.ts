import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/integration/**/*.test.ts"],
    maxWorkers: "100%",
    // Only a guard against hangs: these tests install packages and start a browser.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
