import { defineConfig } from "vitest/config";

// Nothing here is timed. The limits are wide, so that only a hang fails on a busy machine.
export default defineConfig({
  test: {
    include: ["browser/*.test.ts"],
    // One Chromium serves all the files.
    fileParallelism: false,
    isolate: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 90_000 } },
  },
});
