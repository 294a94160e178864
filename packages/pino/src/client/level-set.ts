import type { Level } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { type NamedLevels, STANDARD_LEVELS } from "@slf4t/api/spi";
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
  /** Those that come from the provider, and not from an option. */
  readonly ofProvider: readonly PinoLevel[];
  /** Those that are not standard ones at their usual numbers. */
  readonly custom: readonly PinoLevel[];
  /** pino's `levels`, in which `silent` is not enumerable. */
  readonly mapping: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
}

export const STANDARD_PINO_LEVELS = /* @__PURE__ */ Object.fromEntries(
  Object.entries(STANDARD_LEVELS).map(([name, level]) => [name, { name, level, value: toPinoLevel(level) }]),
) as Record<"trace" | "debug" | "info" | "warn" | "error" | "fatal", PinoLevel>;

/** The provider's own levels, such as `notice`. An alias of a standard level is not one. */
export function customLevelsOf(levels: NamedLevels, isFree: (name: string) => boolean): PinoLevel[] {
  return Object.entries(levels)
    .filter(([name, level]) => isFree(name) && !Object.values(STANDARD_LEVELS).includes(level))
    .map(([name, level]) => ({ name, level, value: toPinoLevel(level) }));
}

/** The levels of `inherited` and of pino's option `customLevels`, and those `ofProvider` whose name and number are free. */
export function createLevelSet(
  inherited: readonly PinoLevel[],
  customLevels: Record<string, number>,
  ofProvider: readonly PinoLevel[],
): LevelSet {
  const declared = Object.fromEntries(inherited.map(({ name, value }) => [name, value]));
  for (const [name, value] of Object.entries(customLevels)) {
    if (!Number.isFinite(value)) throw invalidOption(`customLevels.${name}`, value, "a number, such as 35");
    declared[name] = value;
  }
  const own = Object.entries(levelsOfPino(declared)).map(([name, level]) => ({
    name,
    level,
    value: declared[name] as number,
  }));
  const added = ofProvider.filter(({ name, value }) => !findLevel(own, name, value));
  const pinoLevels = [...own, ...added].sort((a, b) => a.level - b.level);
  const values = { ...declared, ...Object.fromEntries(added.map(({ name, value }) => [name, value])) };
  const labels = Object.fromEntries(Object.entries(values).map(([name, value]) => [value, name]));
  return {
    pinoLevels,
    ofProvider: added,
    custom: pinoLevels.filter(
      ({ name, value }) => (STANDARD_PINO_LEVELS as Record<string, PinoLevel>)[name]?.value !== value,
    ),
    mapping: {
      values: Object.defineProperty(values, "silent", { value: Infinity, enumerable: false }),
      labels: Object.defineProperty(labels, Infinity, { value: "silent" }),
    },
  };
}

/** A child may add levels. As in pino, it may not reuse a name or a number, unless that came from the provider. */
export function addLevels({ pinoLevels, ofProvider }: LevelSet, customLevels: Record<string, number>): LevelSet {
  const own = pinoLevels.filter((each) => !ofProvider.includes(each));
  for (const [name, value] of Object.entries(customLevels)) {
    const taken = findLevel(own, name, value);
    if (!taken) continue;
    const wanted = `a name and a number that are free: the level ${taken.name} is ${taken.value} already`;
    throw invalidOption(`customLevels.${name}`, value, wanted);
  }
  return createLevelSet(own, customLevels, ofProvider);
}

function findLevel(pinoLevels: readonly PinoLevel[], name: string, value: number): PinoLevel | undefined {
  return pinoLevels.find((each) => each.name === name || each.value === value);
}
