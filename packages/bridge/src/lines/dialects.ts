import type { NamedLevels } from "@slf4t/api/spi";
import type { Member } from "./json-members.js";
import { readLevel } from "./line-level.js";

/** Where one family of loggers keeps the parts of an event. Of several keys, the first that a line has counts. */
export interface Dialect {
  readonly level: readonly string[];
  readonly timestamp: readonly string[];
  readonly logger: readonly string[];
  readonly message: readonly string[];
  readonly error: readonly string[];
  /** Where the stack of the error may stand, outside it or without it. */
  readonly stack?: readonly string[];
  /** What describes the format or the process, and is no field. */
  readonly constants?: readonly string[];
  /** Objects that may hold parts, as `log: { level }` stands for `"log.level"`. */
  readonly nests?: readonly string[];
  /** The fields that it writes under other names, or as other values. */
  readonly restore?: (key: string, value: unknown) => [string, unknown] | undefined;
  readonly timeUnit?: "ms";
}

const SLF4T: Dialect = {
  level: ["level"],
  timestamp: ["timestamp"],
  logger: ["logger"],
  message: ["message"],
  error: ["error"],
};

const WINSTON: Dialect = {
  ...SLF4T,
  timestamp: ["timestamp", "@timestamp"],
  error: ["error", "err"],
  stack: ["stack"],
};

/** zap, slog, and pino if it writes labels. */
const GO: Dialect = { ...SLF4T, timestamp: ["ts", "time", "timestamp"], message: ["msg"], error: ["error", "err"] };

const PINO: Dialect = {
  level: ["level"],
  timestamp: ["time"],
  logger: ["logger", "name"],
  message: ["msg", "message"],
  error: ["err", "error"],
  constants: ["pid", "hostname"],
  timeUnit: "ms",
};

/** With no `pid`, `name` is the logger, as in native's format `pino`, and `logger` beside it is a field. */
const BARE_PINO: Dialect = { ...PINO, logger: ["name", "logger"] };

const BUNYAN: Dialect = { ...PINO, logger: ["name"], constants: ["pid", "hostname", "v"] };

const ECS: Dialect = {
  level: ["log.level"],
  timestamp: ["@timestamp"],
  logger: ["log.logger"],
  message: ["message"],
  error: ["error"],
  constants: ["ecs.version"],
  nests: ["log", "ecs"],
  restore: (key, value) => (key === "trace.id" || key === "span.id" ? [key.replace(".", "_"), value] : undefined),
};

const GCP: Dialect = {
  ...SLF4T,
  // Google has no severity for Trace or a custom level, so native adds its own name for those.
  level: ["slf4t.level", "severity"],
  timestamp: ["time", "timestamp"],
  message: ["message", "msg"],
  stack: ["stack_trace"],
  constants: ["severity"],
  restore(key, value) {
    switch (key) {
      case "logging.googleapis.com/trace":
        return ["trace_id", typeof value === "string" ? value.replace(/^projects\/[^/]+\/traces\//, "") : value];
      case "logging.googleapis.com/spanId":
        return ["span_id", value];
      case "logging.googleapis.com/trace_sampled":
        return ["trace_flags", value ? "01" : "00"];
      default:
        return undefined;
    }
  },
};

function levelOf({ key, value }: Member): unknown {
  if (key === "log") return (value as { level?: unknown } | null)?.level;
  return key === "level" || key === "severity" || key === "log.level" ? value : undefined;
}

/** A field may have the name of another logger's built-in key, so the first level on the line decides. */
export function dialectOf(members: readonly Member[], levels: NamedLevels): Dialect {
  const has = (wanted: string): boolean => members.some(({ key }) => key === wanted);
  const candidates = members.filter((member) => levelOf(member) !== undefined);
  const level = candidates.find((member) => readLevel(levelOf(member), levels) !== undefined);
  // A custom level's name is not known here, and a field behind it must not pass for the level.
  const first = candidates[0] === members[0] ? members[0] : (level ?? candidates[0]);
  if (first?.key === "severity") return GCP;
  if (first && first.key !== "level") return ECS;
  if (typeof first?.value === "number") {
    if (members[0]?.key === "name" && has("v")) return BUNYAN;
    return has("pid") ? PINO : BARE_PINO;
  }
  if (members[1]?.key === "timestamp" && has("message") && !/[a-z]/.test(String(first?.value))) return SLF4T;
  if (has("time") && has("pid") && has("hostname")) return PINO;
  return has("message") && !(has("msg") && (has("ts") || has("time"))) ? WINSTON : GO;
}
