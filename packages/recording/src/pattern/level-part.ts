import { type Level, type LevelLike, levelName, parseLevel } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { describeValue, isMatcher, type Verdict } from "@slf4t/equality/internal";
import { callOf } from "../match/define-matcher.js";
import type { Matching, Part } from "./part.js";
import type { AnyMatcher } from "./pattern.js";

const LOGIC = ["equal", "not", "allOf", "anyOf"];
const BOUNDS = ["lt", "lte", "gt", "gte", "between"];

/** Throws on what would match every level, or none, by mistake: another library's number, or a test for a name. */
function checkLevelTest(wanted: unknown, levels: NamedLevels, matching: Matching): void {
  const reject = (): never => {
    const wayOut = 'Use a level, or a matcher for levels such as match.gte("warn") or match.anyOf("warn", "error").';
    throw new TypeError(`Invalid level in a pattern: ${describeValue(wanted)}, as a level is a number. ${wayOut}`);
  };
  const checkLevel = (level: unknown): unknown =>
    typeof level === "object" ? reject() : parseLevel(level as LevelLike, levels, "a pattern");
  const { name = "", args = [] } = callOf(wanted) ?? {};
  if (!isMatcher(wanted)) checkLevel(wanted);
  else if (LOGIC.includes(name)) for (const arg of args) checkLevelTest(arg, levels, matching);
  else if (BOUNDS.includes(name)) for (const arg of args) arg === Infinity || checkLevel(arg);
  else if (name === "closeTo" || name === "withinPercent") checkLevel(args[0]);
  else if (name === "" || name === "satisfies") {
    // Foreign code can only be probed. It is mistaken if it accepts no level, but a level's name or pino's number.
    const takes = (value: unknown): boolean => matching.evaluate(wanted, value) === true;
    const mistaken = Object.entries(levels).flatMap(([name, level]) => [name, name.toUpperCase(), level / 100]);
    if (!Object.values(levels).some(takes) && mistaken.some(takes)) reject();
  } else if (name !== "anything") reject();
}

export interface LevelPart extends Part {
  evaluateLevel(level: Level): Verdict;
}

export function levelPart(wanted: LevelLike | AnyMatcher, levels: NamedLevels, matching: Matching): LevelPart {
  checkLevelTest(wanted, levels, matching);
  const toLevel = (name: LevelLike): Level => parseLevel(name, levels, "a pattern");
  const expected = isMatcher(wanted) ? wanted : toLevel(wanted as LevelLike);
  const namesAreLevels = matching.substituting((name, actual) =>
    typeof name === "string" ? { expected: toLevel(name), actual } : undefined,
  );
  const verdicts = new Map<Level, Verdict>();
  const evaluateLevel = (level: Level): Verdict => {
    if (!verdicts.has(level)) verdicts.set(level, namesAreLevels.evaluate(expected, level));
    return verdicts.get(level) as Verdict;
  };
  const shown = (): string => (typeof expected === "number" ? levelName(expected, levels) : describeValue(expected));
  return {
    evaluateLevel,
    describe: () => (typeof expected === "number" ? shown() : `level=${shown()}`),
    evaluate: (event) => evaluateLevel(event.level),
    explain({ level }) {
      const verdict = evaluateLevel(level);
      const message =
        typeof verdict === "object" ? verdict.message : `expected ${shown()}, got ${levelName(level, levels)}`;
      return [{ path: "level", message }];
    },
  };
}
