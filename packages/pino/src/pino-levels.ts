import type { Level } from "@slf4t/api";
import { type NamedLevels, STANDARD_LEVELS } from "@slf4t/api/spi";

/** pino's 30 is our 3000, so a custom level keeps its place among the standard ones. */
const SCALE = 100;

export function toPinoLevel(level: Level): number {
  return level / SCALE;
}

export function fromPinoLevel(value: number, name = ""): Level {
  return Object.hasOwn(STANDARD_LEVELS, name)
    ? (STANDARD_LEVELS[name] as Level)
    : Math.max(SCALE, Math.round(value * SCALE));
}

/** A pino logger's levels, by their names there, from lowest to highest. */
export function levelsOfPino(values: Readonly<Record<string, number>>): NamedLevels {
  const levels = Object.entries(values)
    .filter(([, value]) => Number.isFinite(value))
    .map(([name, value]) => [name, fromPinoLevel(value, name)] as const);
  return Object.fromEntries(levels.sort((a, b) => a[1] - b[1]));
}
