import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { jsonLines, Project } from "../../project.js";

const project = new Project(afterAll)
  .addBuilt()
  .link("pino", "@opentelemetry/api", "@opentelemetry/api-logs", "@opentelemetry/sdk-logs")
  .write({ "program.mjs": readFileSync(new URL("program.mjs", import.meta.url), "utf8") });

const LEVELS = ["debug", "info", "warn", "error"];
const KINDS = [
  "native",
  "buffered native",
  "native with an output's level",
  "plain pino",
  "buffered pino",
  "pino's multistream",
  "OpenTelemetry",
];

const limit = fc.record({ first: fc.integer({ min: 1, max: 4 }), perMs: fc.constantFrom(1, 60_000, 60_000) });
const burst = fc.record({
  logger: fc.constantFrom("shop", "db"),
  level: fc.constantFrom(...LEVELS),
  message: fc.constantFrom("a", "b", "c"),
  count: fc.integer({ min: 1, max: 12 }),
});
const step = fc.record({
  bursts: fc.array(burst, { minLength: 2, maxLength: 6 }),
  backlog: fc.option(fc.record({ maxEvents: fc.constantFrom(1, 5, 1000), fails: fc.boolean() }), { freq: 2 }),
  pause: fc.boolean(),
});
const backend = fc.record({
  kind: fc.constantFrom(...KINDS),
  level: fc.constantFrom(...LEVELS),
  throttles: fc.array(limit, { maxLength: 2 }),
});
const plans = fc.record({
  backends: fc.uniqueArray(backend, { minLength: 1, maxLength: 5, selector: ({ kind }) => kind }),
  throttles: fc.array(limit, { maxLength: 2 }),
  steps: fc.array(step, { minLength: 1, maxLength: 6 }),
  atExit: fc.option(fc.record({ listen: fc.constantFrom("on", "prependListener"), step }), { freq: 2 }),
});

/** How many events a backend at `level` must account for: those that it enables, and all of a scope that fails. */
function loggedFor(level, { steps, atExit, ending }) {
  const counts = [...steps, ...(atExit ? [atExit.step] : [])].flatMap(({ bursts, backlog }) =>
    bursts.map((each) => (backlog?.fails || LEVELS.indexOf(each.level) >= LEVELS.indexOf(level) ? each.count : 0)),
  );
  return counts.reduce((sum, count) => sum + count, ending.includes("hookUncaughtErrors") ? 1 : 0);
}

test.for(
  [
    ["a normal end", 0],
    ["process.exit", 3],
    ["an uncaught error", 1],
    ["an unhandled rejection", 1],
    ["a signal whose handler exits", 4],
    ["a signal whose handler flushes", 5],
    ["an uncaught error under hookUncaughtErrors", 1],
    ["a rejection under hookUncaughtErrors", 1],
  ].map((row, at) => [...row, at]),
)("after %s, each backend has written or counted every event", async ([ending, code, at]) => {
  let counted = 0;
  const holds = async (parts) => {
    const plan = { ...parts, ending };
    const result = await project.node(["program.mjs", JSON.stringify(plan), "out"]);
    expect(result.code, result.stderr).toBe(code);
    expect(result.stderr).not.toContain("slf4t: ");
    for (const [index, { kind, level }] of plan.backends.entries()) {
      const lines = jsonLines(kind === "plain pino" ? result.stdout : project.read(`out-${index}.log`));
      counted += lines.filter(({ dropped }) => dropped).length;
      const total = lines.reduce((sum, { dropped = 1 }) => sum + dropped, 0);
      expect({ kind, total }).toEqual({ kind, total: loggedFor(level, plan) });
    }
  };
  // To search further: SEED=7 RUNS=100 pnpm vitest run --project stacks accounting
  const seed = Number(process.env.SEED ?? 4) * 100 + at;
  const numRuns = Number(process.env.RUNS ?? 6);
  await fc.assert(fc.asyncProperty(plans, holds), { seed, numRuns, unbiased: true, endOnFailure: true });
  // Or the property would hold for plans that drop nothing.
  expect(counted).toBeGreaterThan(0);
});
