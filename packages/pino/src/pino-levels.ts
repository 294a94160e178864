import { Level } from "@slf4t/api";
import { type NamedLevels, STANDARD_LEVELS } from "@slf4t/api/spi";

/** pino's 30 is our 3000, so a custom level keeps its place among the standard ones. */
const SCALE = 100;

export function toPinoLevel(level: Level): number {
  return level / SCALE;
}

function fromPinoLevel(value: number): Level {
  return Math.max(SCALE, Math.round(value * SCALE));
}

/** pino's `levelComparison`: whether a logger that is set to `threshold` writes `value`. */
export type LevelComparison = (value: number, threshold: number) => boolean;

const ascending: LevelComparison = (value, threshold) => value >= threshold;

/**
 * Our level for each of a pino logger's, by its name there, in order of rising severity. A standard name keeps its meaning.
 * Other levels are pino's number times 100 if that keeps their order, or else are spread evenly between their neighbours.
 */
export function levelsOfPino(values: Readonly<Record<string, number>>, reaches = ascending): NamedLevels {
  const ranked = Object.entries(values)
    .filter(([, value]) => Number.isFinite(value))
    .sort(([, a], [, b]) => Number(reaches(a, b)) - Number(reaches(b, a)));
  const levels: Level[] = [];
  let run: number[] = [];
  for (const [name, value] of ranked) {
    const standard = Object.hasOwn(STANDARD_LEVELS, name) ? STANDARD_LEVELS[name] : undefined;
    if (standard === undefined) run.push(value);
    else {
      levels.push(...placeBetween(run, levels.at(-1), standard), standard);
      run = [];
    }
  }
  levels.push(...(levels.length > 0 ? placeBetween(run, levels.at(-1)) : placeAlone(run)));
  return Object.fromEntries(ranked.map(([name], at) => [name, levels[at] as Level]));
}

const STEP = Level.Debug - Level.Trace;

function placeBetween(values: number[], below = 0, above?: Level): Level[] {
  const scaled = values.map(fromPinoLevel);
  if (isRising([below, ...scaled, above ?? Infinity])) return scaled;
  const step = ((above ?? below + STEP * (values.length + 1)) - below) / (values.length + 1);
  return values.map((_, at) => Math.max(SCALE, Math.round(below + step * (at + 1))));
}

/** For a logger with no standard name. Numbers that all lie under pino's `trace` are on a scale of their own. */
function placeAlone(values: number[]): Level[] {
  const scaled = values.map(fromPinoLevel);
  if (isRising(scaled) && scaled.some((level) => level >= Level.Trace)) return scaled;
  const step = (Level.Fatal - Level.Trace) / Math.max(1, values.length - 1);
  return values.map((_, at) => Math.round(Level.Trace + step * at));
}

function isRising(levels: Level[]): boolean {
  return levels.every((level, at) => at === 0 || level > (levels[at - 1] as Level));
}
