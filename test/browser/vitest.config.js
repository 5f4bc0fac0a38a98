import { defineConfig } from "vitest/config";

export default defineConfig({
  // The clipboard belongs to one page at a time, and the race wants a core to itself.
  test: {
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
