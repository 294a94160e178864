import { checkChoice } from "@slf4t/api/internal/options";
import { notice, parseThreshold, ROOT_NAME } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import { NativeProvider } from "../native-provider.js";
import { FORMAT_NAMES, type NativeOptions } from "../options.js";
import { readVariable } from "./variable.js";

/** A provider set up from `LOG_LEVEL`, `LOG_FORMAT` and `LOG_OUTPUT`. A bad one gives one warning and its default. */
export function providerFromEnvironment(): NativeProvider {
  const options = { levels: readLevels(), format: readFormat() };
  try {
    return new NativeProvider({ ...options, output: readOutput() });
  } catch (thrown) {
    notice(`LOG_OUTPUT: ${messageOf(thrown)} Writing to stderr.`);
    return new NativeProvider(options);
  }
}

/** Reads `info,shop/db=debug`. A bad entry is skipped. Lambda's own variable counts if ours is unset. */
function readLevels(): NativeOptions["levels"] {
  const variable = readVariable("LOG_LEVEL") === "" ? "AWS_LAMBDA_LOG_LEVEL" : "LOG_LEVEL";
  const levels = new Map<string, number>();
  const problems: string[] = [];
  for (const entry of readVariable(variable).split(",")) {
    if (entry.trim() === "") continue;
    const split = entry.lastIndexOf("=");
    const name = entry.slice(0, Math.max(split, 0)).trim() || ROOT_NAME;
    try {
      levels.set(name, parseThreshold(entry.slice(split + 1).trim(), undefined, variable));
    } catch (thrown) {
      problems.push(messageOf(thrown));
    }
  }
  if (problems.length > 0) notice(`${problems.join(" ")} Using the default instead.`);
  return Object.fromEntries(levels);
}

function readFormat(): NativeOptions["format"] {
  try {
    return checkChoice("LOG_FORMAT", readVariable("LOG_FORMAT").toLowerCase() || "auto", FORMAT_NAMES);
  } catch (thrown) {
    notice(`${messageOf(thrown)} Using "auto" instead.`);
    return "auto";
  }
}

function readOutput(): NativeOptions["output"] {
  const output = readVariable("LOG_OUTPUT") || "stderr";
  if (/^\d+$/.test(output)) return Number(output);
  return /^std(out|err)$/i.test(output) ? output.toLowerCase() : output;
}
