import fc from "fast-check";

// To search further: SEED=7 RUNS=20000 pnpm vitest run --project unit
fc.configureGlobal({ seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 300) });
