import { Level, LogEvent } from "@slf4t/api";
import { checkChoice, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { type BaseProvider, parseThreshold } from "@slf4t/api/spi";
import type { AddFields } from "../add-fields.js";
import type { Encoder } from "../format/encoder.js";
import type { EncoderFor } from "../format/formats.js";
import { type NativeOptions, OUTPUT_KEYS, type OutputOptions } from "../options.js";
import { BufferedSink } from "./buffered-sink.js";
import { ConsoleTarget } from "./console-target.js";
import { openTarget } from "./open-target.js";
import { QueuedSink } from "./queued-sink.js";
import { Sink } from "./sink.js";
import type { Target } from "./target.js";

export interface Output {
  /** Events below it are not written here, unless `OutputLevels` makes an exception. */
  readonly level: Level;
  readonly hasOwnLevel: boolean;
  readonly encoder: Encoder;
  readonly sink: Sink;
}

const DEFAULT_MAX_QUEUED = 8 * 1024 * 1024;

/**
 * Opens a provider's outputs, and returns the level that the provider is to have: its own, or if none was given,
 * low enough for every output. After a bad option, no file is left open.
 */
export function openOutputs(
  options: NativeOptions,
  provider: BaseProvider,
  encoderFor: EncoderFor,
  addFields: AddFields = (event) => event,
): { outputs: Output[]; level: Level } {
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
      const own: OutputOptions = Object.fromEntries(
        OUTPUT_KEYS.map((key) => [key, entry[key] ?? options[key] ?? undefined]),
      );
      const isBlocking = checkChoice("blocking", own.blocking ?? true, [true, false]);
      const target = openTarget(own.output ?? "stderr", isBlocking);
      targets.push(target);
      const encoder = encoderFor(own, target.isTerminal);
      const sink = createSink(target, own, (dropped) => droppedLine(dropped, encoder, addFields));
      const ownLevel = ownLevels[index];
      return { level: ownLevel ?? defaultLevel, hasOwnLevel: ownLevel !== undefined, encoder, sink };
    });
    return { outputs, level };
  } catch (thrown) {
    for (const target of targets) target.close?.();
    throw thrown;
  }
}

function createSink(target: Target, options: OutputOptions, report: (dropped: number) => string): Sink {
  const isBuffered = checkChoice("buffered", options.buffered ?? false, [true, false]);
  const maxQueued = checkInteger("maxQueued", options.maxQueued ?? DEFAULT_MAX_QUEUED, 1, Number.MAX_SAFE_INTEGER);
  // An edge runtime may stop the program as soon as it has answered, and its console never waits.
  if (target instanceof ConsoleTarget) return new Sink(target);
  if (options.blocking !== false) return isBuffered ? new BufferedSink(target) : new Sink(target);
  return new QueuedSink(target, { maxQueued, isBuffered, report });
}

/** It bypasses levels and interceptors, which must not hide a loss. */
function droppedLine(dropped: number, encoder: Encoder, addFields: AddFields): string {
  const event = LogEvent.of({ level: Level.Warn, logger: "slf4t", message: "lines dropped", fields: { dropped } });
  const line = encoder.encode(addFields(event));
  const text = line.out.toString();
  encoder.release(line);
  return text;
}
