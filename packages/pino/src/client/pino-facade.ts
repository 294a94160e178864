// biome-ignore-all lint/suspicious/noExplicitAny: pino's own types have `any` here, and these must fit where those do
import type { EventEmitter } from "node:events";

/** Takes pino's arguments: `(fields, message?, ...args)`, `(error, message?, ...args)` and `(message, ...args)`. */
export type PinoMethod = (...args: unknown[]) => void;

/** pino's `redact`: a list of paths, or an object that also says what replaces their values. */
export type RedactOption =
  | readonly string[]
  | {
      /** The paths to mask, such as `"user.password"`. */
      paths: readonly string[];
      /** What replaces each value, or a function that gives it. Default `"[Redacted]"`. */
      censor?: string | ((value: any, path: string[]) => unknown);
      /** Leaves the values out instead. */
      remove?: boolean;
    };

/** The options of pino's `child`. */
export interface ChildOptions<Custom extends string = never> {
  /** The lowest level that is logged. It can only be stricter than the provider's. */
  level?: string | number | undefined;
  /** More levels, in pino's numbers, such as `{ notice: 35 }`. Each gets a method. */
  customLevels?: { [Name in Custom]: number } | undefined;
  /** Functions that replace the value of a field, by the field's key. */
  serializers?: Record<string, (value: any) => unknown> | undefined;
  /** Paths to mask, in pino's syntax. The provider's `redact` applies as well. */
  redact?: RedactOption | undefined;
  /** Text before each message, after that of the parent. */
  msgPrefix?: string | undefined;
  /** Functions that rewrite the bindings, and the fields of each call. */
  formatters?: { bindings?: (bindings: any) => object; log?: (fields: any) => object } | undefined;
}

/** The pino options that decide what is logged. The provider decides how a line looks and where it goes. */
export interface PinoFacadeOptions<Custom extends string = never> extends ChildOptions<Custom> {
  /** Adds the field `name` to each event. It does not rename the logger. */
  name?: string | undefined;
  /** Fields on each event. Unlike in pino, there are none by default. */
  base?: Record<string, unknown> | null | undefined;
  /** `false` is the same as `level: "silent"`. */
  enabled?: boolean | undefined;
  /** Makes `customLevels` the only levels in `levels`. */
  useOnlyCustomLevels?: boolean | undefined;
  /** Gives more fields for each call. */
  mixin?: ((fields: object, level: number, logger: any) => object) | undefined;
  /** Merges a call's fields with those of `mixin`. By default the call's win. */
  mixinMergeStrategy?: ((fields: object, mixed: object) => object) | undefined;
  /** `logMethod` intercepts each enabled call, and logs by calling `method`. */
  hooks?: { logMethod?: (this: any, args: any, method: any, level: number) => void } | undefined;
  /** Called with each new child. */
  onChild?: ((child: any) => void) | undefined;
}

/** A pino logger, as Fastify, pino-http and other clients expect one. It fits pino's type `Logger`. */
export type PinoFacade<Custom extends string = never> = FacadeMembers<Custom> & {
  [Name in Custom]: PinoMethod;
} & NoOtherLevels;

/** From any type but pino's own, pino-http infers that each name may be a level. This says that none other is. */
interface NoOtherLevels {
  readonly [name: string]: never;
}

interface FacadeMembers<Custom extends string> extends EventEmitter {
  /** The lowest level that is logged. It can be set stricter than the provider's, but not looser. */
  get level(): string;
  set level(level: string | number);
  /** pino's number for `level`. */
  readonly levelVal: number;
  /** The levels' numbers by name, and their names by number. The provider's custom levels are included. */
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  /** The levels that are not standard ones, in pino's numbers. */
  readonly customLevels: { [Name in Custom]: number };
  /** The option of the same name. */
  readonly useOnlyCustomLevels: boolean;
  /** Always `false`. pino's type requires it. */
  readonly useLevelLabels: boolean;
  /** The text before each message, including that of the ancestors. */
  readonly msgPrefix: string | undefined;
  /** The release of pino whose interface this is. */
  readonly version: string;
  /** Logs at Trace. */
  trace: PinoMethod;
  /** Logs at Debug. */
  debug: PinoMethod;
  /** Logs at Info. */
  info: PinoMethod;
  /** Logs at Warn. */
  warn: PinoMethod;
  /** Logs at Error. */
  error: PinoMethod;
  /** Logs at Fatal. */
  fatal: PinoMethod;
  /** Does nothing. */
  silent: PinoMethod;
  /** Called with each new child. */
  onChild: (child: any) => void;
  /** Whether both this logger and the provider let the level of this name through. */
  isLevelEnabled(level: string): boolean;
  /** A logger that adds `bindings` to each event, and may have more levels. Throws on `formatters.level`. */
  child<More extends string = never>(bindings: object, options?: ChildOptions<More> | null): PinoFacade<Custom | More>;
  /** A logger that adds `bindings` to each event. Options that a child does not have are ignored. */
  child(bindings: object, options?: object): PinoFacade<Custom>;
  /** A copy of the fields that this logger adds to each event. */
  bindings(): Record<string, any>;
  /** Adds fields to this logger's later events. */
  setBindings(bindings: object): void;
  /** Calls `done` when the provider has written what it holds. */
  flush(done?: (error?: Error) => void): void;
}
