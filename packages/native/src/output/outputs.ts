import { Level } from "@slf4t/api";
import { checkChoice, checkOptionKeys, invalidOption } from "@slf4t/api/internal";
import { type BaseProvider, parseThreshold } from "@slf4t/api/spi";
import { wantsColor } from "../environment/color.js";
import type { Formatter } from "../format/formatter.js";
import { createTextFormatter } from "../format/text.js";
import { type NativeOptions, OUTPUT_KEYS, type OutputOptions } from "../options.js";
import { BufferedSink } from "./buffered-sink.js";
import { openTarget } from "./open-target.js";
import { Sink } from "./sink.js";
import type { Target } from "./target.js";

export interface Output {
  /** Events below it are not written here, although the provider lets them through. */
  readonly level: Level;
  /** None for JSON. */
  readonly format: Formatter | undefined;
  readonly sink: Sink;
}

/**
 * Opens a provider's outputs, and gives the level that the provider is to have: its own, or where none was given,
 * low enough for every output. After a bad option, no file is left open.
 */
export function openOutputs(options: NativeOptions, provider: BaseProvider): { outputs: Output[]; level: Level } {
  const entries = options.outputs ?? [{ output: options.output }];
  if (!Array.isArray(entries) || entries.length === 0 || (options.outputs && options.output !== undefined)) {
    throw invalidOption("outputs", entries, "an array of one or more { output, format, level }, in place of output");
  }
  const ownLevels = entries.map((entry: OutputOptions, index) => {
    checkOptionKeys(entry, OUTPUT_KEYS, `outputs[${index}]`);
    return entry.level === undefined ? undefined : parseThreshold(entry.level, provider.levels, `outputs[${index}]`);
  });
  const lowest = Math.min(...ownLevels.map((own) => own ?? Infinity));
  const level = options.level === undefined ? Math.min(provider.level, lowest) : provider.level;
  // Lowering the provider's level for one output must not make the others chatty.
  const defaultLevel = level < provider.level ? Level.Info : 0;

  const targets: Target[] = [];
  try {
    const outputs = entries.map((entry: OutputOptions, index): Output => {
      const isBuffered = checkChoice("buffered", entry.buffered ?? options.buffered ?? false, [true, false]);
      const target = openTarget(entry.output ?? "stderr");
      targets.push(target);
      return {
        level: ownLevels[index] ?? defaultLevel,
        format: chooseFormat(entry, options, provider, target.isTerminal),
        sink: isBuffered ? new BufferedSink(target) : new Sink(target),
      };
    });
    return { outputs, level };
  } catch (thrown) {
    for (const target of targets) target.close?.();
    throw thrown;
  }
}

function chooseFormat(
  own: OutputOptions,
  shared: OutputOptions,
  provider: BaseProvider,
  isTerminal: boolean,
): Formatter | undefined {
  const format = own.format ?? shared.format ?? "auto";
  const color = checkChoice("color", own.color ?? shared.color ?? "auto", ["auto", true, false]);
  const hasColor = color === "auto" ? wantsColor(isTerminal) : color;
  // Made even where JSON is chosen, so that a bad text option shows off a terminal too.
  const text = createTextFormatter(own.text ?? shared.text ?? {}, provider, { hasColor, isTerminal });
  if (typeof format === "function") return format;
  if (format === "text" || format === "json" || format === "auto") {
    return format === "text" || (format === "auto" && isTerminal) ? text : undefined;
  }
  throw invalidOption("format", format, '"auto", "json", "text" or a function');
}
