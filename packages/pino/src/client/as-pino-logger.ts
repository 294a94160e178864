import { Fields, type Level, LogEvent, type Logger, lazy, lazyFormat } from "@slf4t/api";
import { checkLogger, kindOfValue, messageOf, readProperty } from "@slf4t/api/internal";
import { parseThreshold, STANDARD_LEVELS } from "@slf4t/api/spi";
import { ownSerializers, type Serializer } from "../pino-instance.js";
import { toPinoLevel } from "../pino-levels.js";

/** Takes pino's forms: `(fields, message?, ...args)`, `(error, message?, ...args)` and `(message, ...args)`. */
type PinoMethod = (...args: unknown[]) => void;

/** What Fastify and other clients of pino expect of a logger. */
export interface PinoFacade {
  /** The lowest level that is logged. Setting it can hold more back than the provider does, but let no more through. */
  level: string;
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  trace: PinoMethod;
  debug: PinoMethod;
  info: PinoMethod;
  warn: PinoMethod;
  error: PinoMethod;
  fatal: PinoMethod;
  silent: PinoMethod;
  isLevelEnabled(level: string): boolean;
  /** Of pino's options, `level`, `serializers` and `msgPrefix` are followed. */
  child(bindings: object, options?: object): PinoFacade;
  bindings(): Record<string, unknown>;
  /** Calls back at once: flushing is the provider's business. */
  flush(done?: () => void): void;
}

interface ChildOptions {
  level?: string;
  serializers?: Record<string, Serializer>;
  msgPrefix?: string;
}

interface Inherited {
  readonly bindings: Fields;
  readonly serializers: ReadonlyMap<string, Serializer>;
  readonly prefix: string;
  /** This logger's own threshold, or else its parent's at the moment. */
  threshold(): Level;
}

const LEVELS = /* @__PURE__ */ Object.entries(STANDARD_LEVELS);
const PINO_LEVELS = {
  values: /* @__PURE__ */ Object.fromEntries(LEVELS.map(([name, level]) => [name, toPinoLevel(level)])),
  labels: /* @__PURE__ */ Object.fromEntries(LEVELS.map(([name, level]) => [toPinoLevel(level), name])),
};

/** `logger` in pino's shape, for `Fastify({ loggerInstance })` and the like. pino's `err` becomes the field `error`. */
export function asPinoLogger(logger: Logger): PinoFacade {
  return facadeOf(checkLogger(logger), {
    bindings: Fields.empty(),
    serializers: new Map(),
    prefix: "",
    threshold: () => 0,
  });
}

function facadeOf(logger: Logger, parent: Inherited): PinoFacade {
  let own: Level | undefined;
  const threshold = (): Level => own ?? parent.threshold();
  const isEnabled = (level: Level): boolean => level >= threshold() && logger.isLevelEnabled(level);
  const method = (name: string): PinoMethod => {
    const level = STANDARD_LEVELS[name] as Level;
    const call: PinoMethod = (...args) => {
      if (isEnabled(level)) logger.log(eventOf(level, args, parent), call);
    };
    return call;
  };
  return {
    get level() {
      return LEVELS.find(([, level]) => isEnabled(level))?.[0] ?? "silent";
    },
    set level(name) {
      own = parseThreshold(name, logger.provider.levels);
    },
    levels: PINO_LEVELS,
    trace: method("trace"),
    debug: method("debug"),
    info: method("info"),
    warn: method("warn"),
    error: method("error"),
    fatal: method("fatal"),
    silent: () => undefined,
    isLevelEnabled: (name) => Object.hasOwn(STANDARD_LEVELS, name) && isEnabled(STANDARD_LEVELS[name] as Level),
    child(bindings, options: ChildOptions = {}) {
      const serializers = options.serializers
        ? new Map([...parent.serializers, ...ownSerializers(options.serializers)])
        : parent.serializers;
      const child = facadeOf(logger.withAll(toFields(bindings, serializers)), {
        bindings: parent.bindings.withAll(bindings),
        serializers,
        prefix: parent.prefix + (options.msgPrefix ?? ""),
        threshold,
      });
      if (options.level) child.level = options.level;
      return child;
    },
    bindings: () => parent.bindings.toObject(),
    flush: (done) => done?.(),
  };
}

function toFields(source: object, serializers: Inherited["serializers"]): Map<string, unknown> {
  const given = Fields.of(source);
  return new Map(
    [...given].map(([key, value]) => {
      const serializer = value === undefined ? undefined : serializers.get(key);
      return [
        key === "err" && !given.has("error") ? "error" : key,
        serializer ? lazy(() => serializer(value as never)) : value,
      ];
    }),
  );
}

function eventOf(level: Level, args: unknown[], { serializers, prefix }: Inherited): LogEvent {
  const [first] = args;
  const kind = kindOfArgument(first);
  const source = kind === "Error" ? { err: first } : kind === "Object" ? (first as object) : undefined;
  const [format, ...rest] = source || first === undefined || first === null ? args.slice(1) : args;
  const fields = toFields(source ?? {}, serializers);
  let message: unknown = format;
  if (message === undefined && source) {
    // As in pino, a call without a message takes that of the fields, or else of their error.
    const error = readProperty(source, "err");
    message = fields.get("msg") ?? (error === undefined ? "" : messageOf(error));
    fields.delete("msg");
  }
  if (typeof message === "string" && rest.length === 0)
    return LogEvent.of({ level, fields, message: prefix + message });
  const parts =
    typeof message === "string" ? [prefix.replaceAll("%", "%%") + message] : ["%s%s", prefix, message ?? ""];
  return LogEvent.of({ level, fields, message: lazyFormat(...(parts as [string]), ...rest) });
}

function kindOfArgument(value: unknown): string | undefined {
  try {
    return kindOfValue(value);
  } catch {
    return undefined;
  }
}
