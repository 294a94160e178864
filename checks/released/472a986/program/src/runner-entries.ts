// Only compiled: each of these entries loads under its own runner alone.
import type { TestLogProvider } from "slf4t/testlog";
import { currentLogs as inBun } from "slf4t/testlog/bun";
import { currentLogs as inMocha, mochaHooks } from "slf4t/testlog/mocha";

export const currentLogs: (() => TestLogProvider)[] = [inBun, inMocha];
export const rootHooks: { beforeAll(): void } = mochaHooks;
