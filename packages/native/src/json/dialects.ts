import { Level } from "@slf4t/api";
import { DEFAULT_FIELD_KEYS, type FieldKeys } from "@slf4t/api/spi";
import { readVariable } from "../environment/variable.js";

/** What the built-in keys may depend on, besides the time and the message. */
export interface Heading {
  readonly level: Level;
  /** In upper case. */
  readonly levelName: string;
  /** None for the root logger. */
  readonly logger: string | undefined;
}

/** A built-in value that differs from line to line. */
export type Slot = "isoTime" | "epochTime" | "message";

/** What one built-in key holds. `undefined` leaves the key out. */
export type Member = Slot | ((heading: Heading) => string | number | undefined);

/** Another key for a field whose value is text, and perhaps another value. */
export interface Rename {
  readonly key: string;
  convert?(text: string): string | boolean;
}

/** How the field `error` differs from other errors. */
export interface ErrorLayout {
  /** Its `name` is written as `type`, unless it has a `type`. */
  readonly hasType?: true;
  /** Its `stack` is written as `stack_trace`: in the error, or beside it on the line. */
  readonly stackTrace?: "inside" | "beside";
  /** A string, number or boolean is written as `{ message }`. */
  readonly isAlwaysObject?: true;
}

/** One kind of JSON line. */
export interface Dialect {
  readonly keys: FieldKeys;
  /**
   * The built-in keys, in order, with the time before the message. A name that is in `keys` is replaced by that key.
   */
  readonly header: Readonly<Record<string, Member>>;
  readonly renames?: () => Readonly<Record<string, Rename>>;
  /** A dialect that has one also writes an Error under `err` as the event's error. */
  readonly error?: ErrorLayout;
  /** The default of the option `maxSize`, if the reader has a limit. */
  readonly maxSize?: number;
}

const SEVERITIES = new Map<Level, string>([
  [Level.Fatal, "CRITICAL"],
  [Level.Error, "ERROR"],
  [Level.Warn, "WARNING"],
  [Level.Info, "INFO"],
  [Level.Debug, "DEBUG"],
]);

const loggerName: Member = ({ logger }) => logger;

/** The formats that are JSON. The trace fields are those that `traceContext` of `slf4t/otel` adds. */
export const DIALECTS = {
  json: {
    keys: DEFAULT_FIELD_KEYS,
    header: { level: ({ levelName }) => levelName, timestamp: "isoTime", logger: loggerName, message: "message" },
  },

  // cloud.google.com/error-reporting/docs/formatting-error-messages, cloud.google.com/trace/docs/trace-log-integration
  gcp: {
    keys: { ...DEFAULT_FIELD_KEYS, level: "severity", timestamp: "time" },
    header: {
      level: ({ level }) => [...SEVERITIES].find(([lowest]) => level >= lowest)?.[1] ?? "DEBUG",
      "slf4t.level": ({ level, levelName }) => (SEVERITIES.has(level) ? undefined : levelName),
      timestamp: "isoTime",
      logger: loggerName,
      message: "message",
    },
    renames() {
      const project = readVariable("GOOGLE_CLOUD_PROJECT");
      const prefix = project && `projects/${project}/traces/`;
      return {
        trace_id: { key: "logging.googleapis.com/trace", convert: (id) => (id.includes("/") ? id : prefix + id) },
        span_id: { key: "logging.googleapis.com/spanId" },
        trace_flags: {
          key: "logging.googleapis.com/trace_sampled",
          convert: (flags) => (Number.parseInt(flags, 16) & 1) === 1,
        },
      };
    },
    error: { stackTrace: "beside" },
    // cloud.google.com/logging/quotas: an entry may take 256 KiB, with the labels that the platform adds.
    maxSize: 240 * 1024,
  },

  // github.com/elastic/ecs-logging, spec/spec.json. Elasticsearch rejects a line whose `error` is no object.
  ecs: {
    keys: { ...DEFAULT_FIELD_KEYS, level: "log.level", timestamp: "@timestamp", logger: "log.logger" },
    header: {
      timestamp: "isoTime",
      level: ({ levelName }) => levelName.toLowerCase(),
      message: "message",
      "ecs.version": () => "8.10.0",
      logger: loggerName,
      // To Elasticsearch these are the objects that hold the dotted keys, so no field may take them.
      log: () => undefined,
      ecs: () => undefined,
    },
    renames: () => ({ trace_id: { key: "trace.id" }, span_id: { key: "span.id" } }),
    error: { hasType: true, stackTrace: "inside", isAlwaysObject: true },
  },

  pino: {
    keys: { level: "level", timestamp: "time", logger: "name", message: "msg", error: "err" },
    header: { level: ({ level }) => level / 100, timestamp: "epochTime", logger: loggerName, message: "message" },
    error: { hasType: true },
  },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;
