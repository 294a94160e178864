import { Level } from "@slf4t/api";
import { LOWEST_LEVEL } from "@slf4t/api/internal/loggers";
import { type NamedLevels, STANDARD_LEVELS } from "@slf4t/api/spi";
import { withoutColor } from "./color-codes.js";

/** The names of winston, syslog, zap, Google Cloud, Java and .NET, each as the standard level that it counts as. */
const OTHER_NAMES = new Map<string, Level>(
  Object.entries({
    [Level.Trace]: "silly finest finer",
    [Level.Debug]: "verbose fine",
    [Level.Info]: "http notice default information informational",
    [Level.Warn]: "warning",
    [Level.Error]: "err severe dpanic",
    [Level.Fatal]: "critical crit alert emerg emergency panic",
  }).flatMap(([level, names]) => names.split(" ").map((name) => [name, Number(level)] as const)),
);

/** pino's and bunyan's 30 is our 3000. */
const PINO_SCALE = 100;
/** slog's standard levels are 4 apart, and it writes those between as `WARN+2`. */
const SLOG_STEP = 250;

/** The level that a line's value stands for, if it is one. The names in `levels` come first. */
export function readLevel(value: unknown, levels: NamedLevels): Level | undefined {
  if (typeof value === "number") return value > 0 ? atLeastLowest(value * PINO_SCALE) : undefined;
  if (typeof value !== "string") return undefined;
  const label = withoutColor(value).trim().toLowerCase();
  if (/^\d+$/.test(label)) return Number(label) < LOWEST_LEVEL ? readLevel(Number(label), levels) : Number(label);
  const [, name = "", offset] = /^([a-z]+)([+-]\d+)$/.exec(label) ?? [];
  const base = levelNamed(name, levels);
  return levelNamed(label, levels) ?? (base && atLeastLowest(base + Number(offset) * SLOG_STEP));
}

function levelNamed(name: string, levels: NamedLevels): Level | undefined {
  return [levels, STANDARD_LEVELS].find((known) => Object.hasOwn(known, name))?.[name] ?? OTHER_NAMES.get(name);
}

function atLeastLowest(level: number): Level {
  return Math.min(Math.max(LOWEST_LEVEL, Math.round(level)), Number.MAX_SAFE_INTEGER);
}
