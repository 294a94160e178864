import type { Level } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { levelsOfPino, toPinoLevel } from "../pino-levels.js";

/** One of a facade's levels. */
export interface PinoLevel {
  readonly name: string;
  /** pino's number. */
  readonly value: number;
  readonly level: Level;
}

/** The levels of a facade. */
export interface LevelSet {
  /** In order of rising severity. */
  readonly pinoLevels: readonly PinoLevel[];
  /** Those that are not standard ones at their usual numbers. */
  readonly custom: readonly PinoLevel[];
  /** pino's `levels`, in which `silent` is not enumerable. */
  readonly mapping: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
}

export const STANDARD_PINO_LEVELS = /* @__PURE__ */ Object.fromEntries(
  Object.entries(STANDARD_LEVELS).map(([name, level]) => [name, { name, level, value: toPinoLevel(level) }]),
) as Record<"trace" | "debug" | "info" | "warn" | "error" | "fatal", PinoLevel>;

/** The levels of `inherited` and those of pino's option `customLevels`. */
export function createLevelSet(inherited: readonly PinoLevel[], customLevels: Record<string, number> = {}): LevelSet {
  const values = Object.fromEntries(inherited.map(({ name, value }) => [name, value]));
  for (const [name, value] of Object.entries(customLevels)) {
    if (!Number.isFinite(value)) throw invalidOption(`customLevels.${name}`, value, "a number, such as 35");
    values[name] = value;
  }
  const pinoLevels = Object.entries(levelsOfPino(values)).map(([name, level]) => ({
    name,
    level,
    value: values[name] as number,
  }));
  const labels = Object.fromEntries(Object.entries(values).map(([name, value]) => [value, name]));
  return {
    pinoLevels,
    custom: pinoLevels.filter(
      ({ name, value }) => (STANDARD_PINO_LEVELS as Record<string, PinoLevel>)[name]?.value !== value,
    ),
    mapping: {
      values: Object.defineProperty(values, "silent", { value: Infinity, enumerable: false }),
      labels: Object.defineProperty(labels, Infinity, { value: "silent" }),
    },
  };
}

/** A child may add levels, but as in pino it may not take the name or the number of one that it has. */
export function addLevels({ pinoLevels }: LevelSet, customLevels: Record<string, number>): LevelSet {
  for (const [name, value] of Object.entries(customLevels)) {
    const taken = pinoLevels.find((pinoLevel) => pinoLevel.name === name || pinoLevel.value === value);
    if (!taken) continue;
    const wanted = `a name and a number that are free: the level ${taken.name} is ${taken.value} already`;
    throw invalidOption(`customLevels.${name}`, value, wanted);
  }
  return createLevelSet(pinoLevels, customLevels);
}
