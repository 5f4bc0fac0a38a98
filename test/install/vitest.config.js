import { defineConfig } from "vitest/config";

export default defineConfig({ test: { globalSetup: "pack.js", testTimeout: 300_000, hookTimeout: 900_000 } });
