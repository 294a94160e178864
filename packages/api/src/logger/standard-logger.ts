import { enterCall, isLogging, isLooping, leaveCall, whileLogging } from "@slf4t/runtime";
import { fillPrimitives, lazyFormat } from "@slf4t/values";
import { deriveEvent, ImmutableEvent, type LogEvent, withPendingMessage } from "../event/log-event.js";
import { deliver } from "../event/message-origin.js";
import { mixInFieldMethods, type WithFields } from "../fields/field-methods.js";
import { LayeredFields, layerOf } from "../fields/fields.js";
import { addLayer, LAYER, type Layer, pairsOf, REMOVED } from "../fields/layer.js";
import { type FieldsSource, readPairs } from "../fields/read-pairs.js";
import { Level, type LevelLike, toLevel } from "../levels/level.js";
import type { Caller } from "../naming/call-stack.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { bindOnRead } from "./bind-on-read.js";
import { eventOfCall } from "./call-arguments.js";
import { DELEGATE, type Delegating } from "./delegate.js";
import { absorbFailure, noticeOnce } from "./failure.js";
import type { FormatMethod, LogMethod } from "./log-method.js";
import type { CoreLogger, Logger, Provider } from "./logger.js";
import { routing } from "./routing.js";
import { throughBacklog } from "./through-backlog.js";

export type OwnedCore = CoreLogger & { readonly provider: Provider };

export interface StandardLogger extends WithFields<Logger> {}

/** Implements `Logger` over one core logger and its bound fields. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: mixInFieldMethods supplies the methods
export class StandardLogger implements Logger, Delegating {
  // Own functions, so that they work detached.
  declare trace: LogMethod;
  declare debug: LogMethod;
  declare info: LogMethod;
  declare warn: LogMethod;
  declare error: LogMethod;
  declare fatal: LogMethod;
  declare tracef: FormatMethod;
  declare debugf: FormatMethod;
  declare infof: FormatMethod;
  declare warnf: FormatMethod;
  declare errorf: FormatMethod;
  declare fatalf: FormatMethod;

  readonly #core: OwnedCore;
  readonly #bound: Layer | undefined;

  constructor(core: OwnedCore, bound?: Layer) {
    this.#core = core;
    this.#bound = bound;
    // Not a loop, so that they share one closure scope. A scope for each would cost a new child more than its first line.
    this.trace = (...args) => call(core, bound, Level.Trace, false, this.trace, ...args);
    this.debug = (...args) => call(core, bound, Level.Debug, false, this.debug, ...args);
    this.info = (...args) => call(core, bound, Level.Info, false, this.info, ...args);
    this.warn = (...args) => call(core, bound, Level.Warn, false, this.warn, ...args);
    this.error = (...args) => call(core, bound, Level.Error, false, this.error, ...args);
    this.fatal = (...args) => call(core, bound, Level.Fatal, false, this.fatal, ...args);
    this.tracef = (...args) => call(core, bound, Level.Trace, true, this.tracef, ...args);
    this.debugf = (...args) => call(core, bound, Level.Debug, true, this.debugf, ...args);
    this.infof = (...args) => call(core, bound, Level.Info, true, this.infof, ...args);
    this.warnf = (...args) => call(core, bound, Level.Warn, true, this.warnf, ...args);
    this.errorf = (...args) => call(core, bound, Level.Error, true, this.errorf, ...args);
    this.fatalf = (...args) => call(core, bound, Level.Fatal, true, this.fatalf, ...args);
  }

  get name(): string {
    return this.#core.name;
  }

  get provider(): Provider {
    return this.#core.provider;
  }

  get [DELEGATE](): CoreLogger | undefined {
    return this.#bound ? undefined : this.#core;
  }

  isLevelEnabled(level: LevelLike): boolean {
    return throughBacklog(this.#core).isLevelEnabled(
      typeof level === "number" ? level : toLevel(level, this.provider.levels),
    );
  }

  isTraceEnabled(): boolean {
    return this.isLevelEnabled(Level.Trace);
  }

  isDebugEnabled(): boolean {
    return this.isLevelEnabled(Level.Debug);
  }

  isInfoEnabled(): boolean {
    return this.isLevelEnabled(Level.Info);
  }

  isWarnEnabled(): boolean {
    return this.isLevelEnabled(Level.Warn);
  }

  isErrorEnabled(): boolean {
    return this.isLevelEnabled(Level.Error);
  }

  isFatalEnabled(): boolean {
    return this.isLevelEnabled(Level.Fatal);
  }

  newEvent(level: LevelLike, values: FieldsSource = {}): LogEvent {
    const fields = new LayeredFields(undefined, readPairs(values));
    const known = toLevel(level, this.provider.levels);
    const event = new ImmutableEvent(known, Date.now(), this.name, "", fields.without("message"));
    return withPendingMessage(event, fields.get("message"));
  }

  log(...args: unknown[]): void {
    const [event, caller = logMethod] = args;
    // NestJS and others call `log` as they would `console.log`.
    if (isEvent(event)) this.#logEvent(event, caller as Caller);
    else call(this.#core, this.#bound, Level.Info, false, logMethod, ...args);
  }

  #logEvent(event: LogEvent, caller: Caller): void {
    // An event that one logger hands to another has its context already, and may have had parts of it taken out.
    const bound = isLogging() ? this.#bound : overContext(this.#bound);
    try {
      const core = throughBacklog(this.#core);
      if (isLooping() || !core.isLevelEnabled(event.level)) return;
      whileLogging(() => {
        const fields = new LayeredFields(bound, pairsOf(layerOf(event.fields)));
        deliver(core, deriveEvent(event, fields, event.logger === ROOT_NAME ? this.name : event.logger), caller);
      });
    } catch (thrown) {
      absorbFailure(thrown);
    }
  }

  child(fields: FieldsSource | null | undefined, options?: unknown): Logger {
    // pino's options may hold `redact`, which must not be dropped in silence.
    if (options) noticeOnce("child() ignores options. Use asPinoLogger().");
    return this.withAll(fields);
  }

  derive(pairs: readonly unknown[]): Logger {
    const hasNoneToRemove = !this.#bound && pairs[1] === REMOVED;
    return new StandardLogger(this.#core, hasNoneToRemove ? undefined : addLayer(this.#bound, pairs));
  }
}

/** The unbound `log`, for finding its caller: a bound function never shows on the stack. */
const logMethod: Caller = StandardLogger.prototype.log;

mixInFieldMethods(StandardLogger);
bindOnRead(StandardLogger.prototype, [
  "isLevelEnabled",
  "isTraceEnabled",
  "isDebugEnabled",
  "isInfoEnabled",
  "isWarnEnabled",
  "isErrorEnabled",
  "isFatalEnabled",
  "log",
]);

function isEvent(value: unknown): value is LogEvent {
  try {
    return LAYER in (value as LogEvent).fields;
  } catch {
    return false;
  }
}

/** Small enough to be inlined. Only spreading `args` lets the optimiser drop the array, so a disabled call allocates nothing. */
function call(
  core: CoreLogger,
  bound: Layer | undefined,
  level: Level,
  isFormat: boolean,
  caller: Caller,
  ...args: unknown[]
): void {
  try {
    const target = throughBacklog(core);
    if (target.isLevelEnabled(level)) emit(target, bound, level, isFormat, caller, ...args);
  } catch (thrown) {
    absorbFailure(thrown);
  }
}

function emit(
  core: CoreLogger,
  bound: Layer | undefined,
  level: Level,
  isFormat: boolean,
  caller: Caller,
  ...args: unknown[]
): void {
  if (!enterCall()) return;
  try {
    const given = isFormat ? [fillPrimitives(args) ?? lazyFormat(...(args as [string]))] : args;
    deliver(core, eventOfCall(level, core.name, overContext(bound), given), caller);
  } finally {
    leaveCall();
  }
}

function overContext(bound: Layer | undefined): Layer | undefined {
  const context = routing.storage?.getStore()?.context;
  return context && bound ? addLayer(context, pairsOf(bound)) : (context ?? bound);
}
