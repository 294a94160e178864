import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import type { Logger as PinoLogger } from "pino";
import type { Provider } from "slf4t";
import { BOUND, type Calls, LOGGER_NAME } from "./workloads.js";

/** Where lines go: to a function, or to a descriptor, one at a time or gathered. */
export type Sink = { kind: "memory"; write(line: string): void } | { kind: "descriptor" | "buffered"; fd: number };

export interface Subject {
  calls: Calls;
  /** Returns once the sink has every line. */
  flush(): void;
}

function writeTo(sink: Sink): (line: string) => void {
  return sink.kind === "memory" ? sink.write : (line) => void writeSync(sink.fd, line);
}

/** pino at its fastest: epoch time, and no `pid` or `hostname`. */
async function createPino(sink: Sink): Promise<{ root: PinoLogger; flush(): void }> {
  const { default: pino } = await import("pino");
  if (sink.kind === "memory") return { root: pino({ base: null }, { write: sink.write }), flush() {} };
  const minLength = sink.kind === "buffered" ? PINO_MIN_LENGTH : 0;
  const destination = pino.destination({ fd: sink.fd, sync: true, minLength });
  return { root: pino({ base: null }, destination), flush: () => destination.flushSync() };
}

/** The value that pino's documentation gives. It is slower with as much as native holds. */
const PINO_MIN_LENGTH = 4096;

/** The calls in pino's idiom, on pino or on what stands in for it. */
export function pinoCalls(root: PinoLogger): Calls {
  const log = root.child({ logger: LOGGER_NAME });
  const bound = log.child(BOUND);
  return {
    message: (text) => log.info(text),
    fields: (text, fields) => log.info(fields, text),
    bound: (text, fields) => bound.info(fields, text),
    child: (requestId, text) => log.child({ requestId }).info(text),
    boundChild: (requestId, text) => bound.child({ requestId }).info(text),
    error: (text, err) => log.info({ err }, text),
  };
}

export async function throughSlf4t(provider: Provider, flush: () => void): Promise<Subject> {
  const { getLogger, setProvider } = await import("slf4t");
  setProvider(provider);
  const log = getLogger(LOGGER_NAME);
  const bound = log.withAll(BOUND);
  const calls: Calls = {
    message: (text) => log.info(text),
    fields: (text, fields) => log.info(text, fields),
    bound: (text, fields) => bound.info(text, fields),
    child: (requestId, text) => log.with("requestId", requestId).info(text),
    boundChild: (requestId, text) => bound.with("requestId", requestId).info(text),
    error: (text, error) => log.info(text, error),
  };
  return { calls, flush };
}

/** Each is loaded only in its own process. Errors are logged at Info, which no subject flushes for. */
export const SUBJECTS = {
  async native(sink) {
    const { NativeProvider } = await import("slf4t/native");
    const output = sink.kind === "memory" ? { write: sink.write } : sink.fd;
    const provider = new NativeProvider({ format: "json", output, buffered: sink.kind === "buffered" });
    return throughSlf4t(provider, () => provider.flush());
  },

  async pino(sink) {
    const { root, flush } = await createPino(sink);
    return { calls: pinoCalls(root), flush };
  },

  async PinoProvider(sink) {
    const { PinoProvider } = await import("slf4t/pino");
    const { root, flush } = await createPino(sink);
    return throughSlf4t(new PinoProvider(root), flush);
  },

  async LogTape(sink) {
    const { configureSync, getJsonLinesFormatter, getLogger } = await import("@logtape/logtape");
    const format = getJsonLinesFormatter({ properties: "flatten", categorySeparator: "/" });
    const write = writeTo(sink);
    configureSync({
      sinks: { out: (record) => write(format(record)) },
      loggers: [
        { category: "shop", sinks: ["out"], lowestLevel: "info" },
        { category: ["logtape", "meta"], lowestLevel: "fatal" },
      ],
    });
    const log = getLogger(LOGGER_NAME.split("/"));
    const bound = log.with(BOUND);
    const calls: Calls = {
      message: (text) => log.info(text),
      fields: (text, fields) => log.info(text, fields),
      bound: (text, fields) => bound.info(text, fields),
      child: (requestId, text) => log.with({ requestId }).info(text),
      boundChild: (requestId, text) => bound.with({ requestId }).info(text),
      error: (text, error) => log.info(text, { error }),
    };
    return { calls, flush() {} };
  },

  async winston(sink) {
    const { createLogger, format, transports } = (await import("winston")).default;
    const write = writeTo(sink);
    const stream = new Writable({
      decodeStrings: false,
      write(line: string, _encoding, done) {
        write(line);
        done();
      },
    });
    const log = createLogger({
      format: format.combine(format.timestamp(), format.json()),
      defaultMeta: { logger: LOGGER_NAME },
      transports: [new transports.Stream({ stream, eol: "\n" })],
    });
    const bound = log.child(BOUND);
    const calls: Calls = {
      message: (text) => log.info(text),
      fields: (text, fields) => log.info(text, fields),
      bound: (text, fields) => bound.info(text, fields),
      child: (requestId, text) => log.child({ requestId }).info(text),
      boundChild: (requestId, text) => bound.child({ requestId }).info(text),
      // winston writes a nested Error without its message and stack.
      error: (text, error) =>
        log.info(text, { error: { ...error, name: error.name, message: error.message, stack: error.stack } }),
    };
    return { calls, flush() {} };
  },
} satisfies Record<string, (sink: Sink) => Promise<Subject>>;

export type SubjectName = keyof typeof SUBJECTS;
