import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// The part of the release guard that runs each release's own Elixir on a real server.
export default defineConfig({
  test: {
    include: ["assets/test/release/live/*.test.ts"],
    globalSetup: "assets/test/release/live/setup.ts",
    // The files share one browser. A use mostly waits for frames, so two fit on a core.
    isolate: false,
    maxWorkers: 1,
    maxConcurrency: Number(process.env.JOBS ?? 2 * availableParallelism()),
    testTimeout: 180_000,
    hookTimeout: 90_000,
  },
});
