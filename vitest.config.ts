import { configDefaults, defineConfig } from "vitest/config";

// The command line would inherit this, and the tests read its plain output.
delete process.env["FORCE_COLOR"];

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, "test/integration/**"],
    // No test changes a module or a global, and importing the compiler anew takes a second a file.
    isolate: false,
    maxWorkers: "100%",
    // Only a guard against hangs: some tests run the TypeScript compiler, and none measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
