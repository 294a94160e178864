import { type Deferred, defer, EXCLUDE } from "@slf4t/values";
import type { LevelLike } from "../levels/level.js";
import { parseLevel } from "../levels/parse-level.js";
import type { LogEvent } from "./log-event.js";

/**
 * A value that depends on the event that carries it. Return `EXCLUDE` to leave the field out.
 *
 * @example
 * log.with("hint", filtered((event) => (event.error ? "see the runbook" : EXCLUDE))).info("done");
 */
export function filtered(compute: (event: LogEvent) => unknown): Deferred {
  return defer(compute);
}

/**
 * Keeps `value` only on events at `level` or below: debugging detail that higher levels leave out.
 *
 * @example
 * log.with("sql", requireMaximalLevel("debug", "select 1")).info("query"); // has no sql
 */
export function requireMaximalLevel(level: LevelLike, value: unknown): Deferred {
  const highest = parseLevel(level);
  return filtered((event) => (event.level > highest ? EXCLUDE : value));
}

/** Leaves `value` out of events from the level `from` (inclusive) up to `to` (exclusive). */
export function ignoreLevels(from: LevelLike, to: LevelLike, value: unknown): Deferred {
  const lowest = parseLevel(from);
  const end = parseLevel(to);
  return filtered((event) => (event.level >= lowest && event.level < end ? EXCLUDE : value));
}
