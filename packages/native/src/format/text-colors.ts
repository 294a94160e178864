import { Level, parseLevel } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import type { NamedLevels } from "@slf4t/api/spi";
import { kindOfValue } from "@slf4t/values";
import { STYLE } from "./terminal-text.js";

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** The ANSI codes of styles, under the names that Node's `util.styleText` and chalk use. */
const CODES = new Map<unknown, number>([
  ...Object.entries({ bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, gray: 90, grey: 90 }),
  ...COLORS.flatMap((name, at): [string, number][] => {
    const background = `bg${name.replace(/./, (first) => first.toUpperCase())}`;
    return Object.entries({
      [name]: 30 + at,
      [background]: 40 + at,
      [`${name}Bright`]: 90 + at,
      [`${background}Bright`]: 100 + at,
    });
  }),
]);

/** From the highest level down. */
const DEFAULT_STYLES: readonly (readonly [Level, string])[] = [
  [Level.Fatal, STYLE.alarm],
  [Level.Error, STYLE.red],
  [Level.Warn, STYLE.yellow],
  [Level.Info, STYLE.green],
  [Level.Debug, STYLE.blue],
  [Level.Trace, STYLE.faint],
];

/**
 * Compiles `text.colors` to a function that gives a level's ANSI style. A custom level with no colour of its own has
 * that of the standard level below it. Throws on a bad option.
 */
export function levelStyler(colors: object, levels: NamedLevels): (level: Level) => string {
  if (kindOfValue(colors) !== "Object") {
    throw invalidOption("text.colors", colors, 'an object such as { info: "cyan" }');
  }
  const styles = new Map<Level, string>();
  for (const [name, color] of Object.entries(colors)) {
    const level = parseLevel(name, levels, "text.colors");
    if (color !== undefined) styles.set(level, parseStyle(color, `text.colors.${name}`));
  }
  return (level) => {
    const [standard, style] = DEFAULT_STYLES.find(([lowest]) => level >= lowest) ?? [Level.Trace, STYLE.faint];
    return styles.get(level) ?? styles.get(standard) ?? style;
  };
}

/** The result has only digits and semicolons, so that an option cannot drive the terminal in any other way. */
function parseStyle(color: unknown, option: string): string {
  if (typeof color === "string" && /^\d{1,3}(;\d{1,3})*$/.test(color)) return color;
  const codes = [color].flat().map((name) => CODES.get(name));
  if (codes.length > 0 && !codes.includes(undefined)) return codes.join(";");
  const wanted = 'a name such as "cyan", an array such as ["bold", "bgRed"], or ANSI codes such as "38;5;208"';
  throw invalidOption(option, color, wanted);
}
