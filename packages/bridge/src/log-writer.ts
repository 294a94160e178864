import type { Writable } from "node:stream";
import { Level, type LevelLike, LogEvent, type Logger, parseLevel } from "@slf4t/api";
import { checkLogger, noticeOnce } from "@slf4t/api/internal/loggers";
import { checkChoice, checkFunction, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import type { FieldKeys } from "@slf4t/api/spi";
import { builtinModule, reportEcho } from "@slf4t/runtime";
import { messageOf } from "@slf4t/values";
import { EchoGuard } from "./echo-guard.js";
import { checkLineKeys, LineReader, MAX_JSON_LINE } from "./lines/line-reader.js";
import { type LinePart, LineSplitter } from "./lines/line-splitter.js";
import type { Line } from "./lines/read-json-line.js";
import { NO_CALLER } from "./no-caller.js";

/** How lines become events. */
export interface LogWriterOptions {
  /** The level of a line that `levelExtractor` says nothing about. Default Info. */
  level?: LevelLike | undefined;
  /** Reads a level from a line. */
  levelExtractor?: ((line: string) => LevelLike | undefined) | undefined;
  /** Returns the event to log for a line, the same or another, or `undefined` or `null` to drop it. */
  interceptor?: ((event: LogEvent) => LogEvent | undefined | null) | undefined;
  /** A line with more characters is logged in several events. Default 65,536, and 16,777,216 with `json`. */
  maxLineLength?: number | undefined;
  /** Reads the JSON lines of slf4t and other loggers as events, with their own level, time and fields. Default false. */
  json?: boolean | undefined;
  /** With `json`: where the lines keep their parts, if no known logger writes them. */
  fieldKeys?: Partial<FieldKeys> | undefined;
}

/**
 * A stream that logs each line that is written to it, except empty ones. A last line without a line break is logged
 * when the stream ends. What a provider writes to it goes to stderr. Throws in a browser, which has no such streams.
 *
 * @example
 * import { spawn } from "node:child_process";
 *
 * spawn("git", ["fetch"]).stderr.pipe(createLogWriter(getLogger("git"), { level: "warn" }));
 */
export function createLogWriter(logger: Logger, options: LogWriterOptions = {}): Writable {
  const stream = builtinModule<typeof import("node:stream")>("stream");
  if (!stream) throw new Error("createLogWriter needs Node's streams, which this runtime does not have.");
  const guard = new EchoGuard();
  const lines = createReader(checkLogger(logger), options);

  const writer = new stream.Writable({
    write(chunk: Uint8Array, _encoding, done) {
      try {
        guard.run(() => lines.push(chunk));
      } finally {
        done();
      }
    },
    final(done) {
      guard.run(() => lines.end());
      done();
    },
    destroy(error, done) {
      guard.run(() => lines.end());
      guard.release();
      done(error);
    },
  });

  // Decided here, because the stream queues a nested write, and it would then look like any other.
  const write = writer.write.bind(writer) as (...args: unknown[]) => boolean;
  writer.write = (...args: unknown[]) => {
    if (!guard.isEcho) return write(...args);
    if (!reportEcho()) writeToStderr(args[0] as string);
    const done = args.at(-1);
    if (typeof done === "function") queueMicrotask(() => done());
    return true;
  };
  return writer;
}

function createReader(logger: Logger, options: LogWriterOptions): LineReader | LineSplitter {
  checkOptionKeys(
    options,
    ["level", "levelExtractor", "interceptor", "maxLineLength", "json", "fieldKeys"],
    "the options of createLogWriter",
  );
  const isJson = checkChoice("json", options.json ?? false, [true, false]);
  const maxLength = checkInteger("maxLineLength", options.maxLineLength ?? (isJson ? MAX_JSON_LINE : 65_536), 2);
  const logLine = lineLogger(logger, options);
  if (!isJson) {
    if (options.fieldKeys) throw invalidOption("fieldKeys", options.fieldKeys, "it together with json: true");
    return new LineSplitter(maxLength, (message, part) => logLine({ message }, part));
  }
  const format = {
    get levels() {
      return logger.provider.levels;
    },
    fieldKeys: checkLineKeys(options.fieldKeys),
  };
  return new LineReader(format, maxLength, logLine);
}

type LineParts = Pick<Line, "message"> & Partial<Line>;

function lineLogger(logger: Logger, options: LogWriterOptions): (line: LineParts, part: LinePart) => void {
  const { levelExtractor = () => undefined, interceptor = (event) => event } = options;
  checkFunction("levelExtractor", levelExtractor);
  checkFunction("interceptor", interceptor);
  const defaultLevel = parseLevel(options.level ?? Level.Info, logger.provider.levels);
  const warnOnce = noticeOnce();
  const attempt = <Result>(run: () => Result, fallback: Result): Result => {
    try {
      return run();
    } catch (thrown) {
      warnOnce(`a log writer's callback failed and is skipped: ${messageOf(thrown)}`);
      return fallback;
    }
  };
  const extractLevel = (text: string): Level =>
    attempt(() => parseLevel(levelExtractor(text) ?? defaultLevel, logger.provider.levels), defaultLevel);
  let level = defaultLevel;
  return (line, part) => {
    if (part !== "later") level = line.level ?? extractLevel(line.message);
    const event = LogEvent.of({ ...line, level, logger: line.logger ?? logger.name });
    const kept = attempt(() => interceptor(event), event);
    if (kept) logger.log(kept, NO_CALLER);
  };
}

/** Bypasses `process.stderr`, whose `write` may be the very one that leads here. */
function writeToStderr(chunk: string): void {
  try {
    builtinModule<typeof import("node:fs")>("fs")?.writeFileSync(2, chunk);
  } catch {
    // There is nowhere left to write it.
  }
}
