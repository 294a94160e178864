import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    setupFiles: ["slf4t/testlog/vitest", "src/test-setup.ts"],
    // The provider reads these, and a developer's own settings must not change what the tests see.
    env: { LOG_LEVEL: "", LOG_FORMAT: "json", LOG_OUTPUT: "" },
  },
});
