import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  // Tests beside the source import the public entries, and get the source. Those in checks/ run what was built.
  resolve: {
    alias: [
      { find: /^@slf4t\/api\/(equality|bridge)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@slf4t\/(\w+)(\/.+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
      { find: /^#testing\/(.+)$/, replacement: `${root}testing/$1.ts` },
    ],
  },
  test: {
    testTimeout: 180_000,
    hookTimeout: 600_000,
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["packages/*/src/**/*.test.ts"], setupFiles: ["testing/seed.ts"] },
      },
      { extends: true, test: { name: "built", include: ["checks/built/*.test.ts"] } },
      {
        extends: true,
        test: { name: "package", include: ["checks/package/*.test.ts"], globalSetup: "checks/package/pack.ts" },
      },
      { extends: true, test: { name: "manual", include: ["checks/manual/*.test.ts"] } },
      { extends: true, test: { name: "stacks", include: ["checks/stacks/*/*.test.ts"] } },
      { extends: true, test: { name: "released", include: ["checks/released/*.test.ts"] } },
      { extends: true, test: { name: "runtimes", include: ["checks/runtimes/*.test.ts"], fileParallelism: false } },
    ],
  },
});
