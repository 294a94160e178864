import { checkChoice, checkOptionKeys } from "@slf4t/api/internal/options";
import { type NamedLevels, notice, type Provider, parseThreshold, ROOT_NAME } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import { FORMAT_NAMES, NATIVE_KEYS, type NativeOptions } from "../options.js";
import { readVariable } from "./variable.js";

const DISCARD = { write: (): void => undefined };

/**
 * Calls `create` with `options`, overridden by `LOG_LEVEL`, `LOG_FORMAT` and `LOG_OUTPUT`. A bad option throws. A bad
 * variable gives one warning, and is ignored.
 */
export function createFromEnvironment<Created extends Provider>(
  options: NativeOptions,
  create: (options: NativeOptions) => Created,
): Created {
  checkOptionKeys(options, NATIVE_KEYS, "the options of NativeProvider");
  // A provider that opens nothing checks the options that a variable would hide, and knows the custom levels.
  const { level, levels, customLevels, format } = options;
  const known = create({ level, levels, customLevels, format, output: DISCARD }).levels;

  const fromVariable = readLevels(known);
  const merged: NativeOptions = {
    ...options,
    level: fromVariable[ROOT_NAME] ?? level,
    levels: { ...levels, ...fromVariable },
    format: readFormat() ?? format,
  };
  const output = readOutput();
  if (output === undefined) return create(merged);
  try {
    return create(withOutput(merged, output));
  } catch (thrown) {
    // If an option was at fault, this throws again.
    const provider = create(merged);
    const instead = (options.output ?? options.outputs) ? "Using the options instead." : "Writing to stderr.";
    notice(`LOG_OUTPUT: ${messageOf(thrown)} ${instead}`);
    return provider;
  }
}

/** Reads `info,shop/db=debug`. A bad entry is skipped. Lambda's own variable counts if ours is unset. */
function readLevels(known: NamedLevels): Record<string, number> {
  const variable = readVariable("LOG_LEVEL") === "" ? "AWS_LAMBDA_LOG_LEVEL" : "LOG_LEVEL";
  const levels = new Map<string, number>();
  const problems: string[] = [];
  for (const entry of readVariable(variable).split(",")) {
    if (entry.trim() === "") continue;
    const split = entry.lastIndexOf("=");
    const name = entry.slice(0, Math.max(split, 0)).trim() || ROOT_NAME;
    if (name.includes("*")) {
      problems.push(`Invalid logger "${name}" in ${variable}. Leave out the *, as a name covers all loggers below it.`);
      continue;
    }
    try {
      levels.set(name, parseThreshold(entry.slice(split + 1).trim(), known, variable));
    } catch (thrown) {
      problems.push(messageOf(thrown));
    }
  }
  if (problems.length > 0) notice(`${problems.join(" ")} Using the default instead.`);
  return Object.fromEntries(levels);
}

function readFormat(): NativeOptions["format"] {
  const format = readVariable("LOG_FORMAT").toLowerCase();
  try {
    return format === "" ? undefined : checkChoice("LOG_FORMAT", format, FORMAT_NAMES);
  } catch (thrown) {
    notice(`${messageOf(thrown)} Using the default instead.`);
    return undefined;
  }
}

function readOutput(): string | number | undefined {
  const output = readVariable("LOG_OUTPUT");
  if (/^\d+$/.test(output)) return Number(output);
  return /^std(out|err)$/i.test(output) ? output.toLowerCase() : output || undefined;
}

/** Of several outputs, only those that name no destination take `output`. An audit file must not be redirected. */
function withOutput(options: NativeOptions, output: string | number): NativeOptions {
  const { outputs } = options;
  if (!outputs) return { ...options, output };
  if (outputs.every((entry) => entry.output !== undefined)) {
    throw new Error("Every entry of outputs has its own output. Leave it out of the one that is to follow LOG_OUTPUT.");
  }
  return { ...options, outputs: outputs.map((entry) => ({ ...entry, output: entry.output ?? output })) };
}
