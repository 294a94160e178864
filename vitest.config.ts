import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests beside the source import the public entries, and get the source. Those in checks/ run what was built.
  resolve: { alias: [{ find: /^@slf4t\/(\w+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` }] },
  test: {
    include: ["packages/*/src/**/*.test.ts", "checks/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
