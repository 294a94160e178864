import type { EventEmitter } from "node:events";
import type { Logger } from "@slf4t/api";
import { absorbFailure, flushProvider } from "@slf4t/api/internal/loggers";
import { isThenable } from "@slf4t/api/internal/scope";
import { parseThreshold } from "@slf4t/api/spi";
import { toPinoLevel } from "../pino-levels.js";
import { addBindings, type Pairs, recordOf } from "./call-fields.js";
import { eventOfPinoCall } from "./event-of-pino-call.js";
import { customLevelsOf, type PinoLevel, STANDARD_PINO_LEVELS } from "./level-set.js";
import type { ChildOptions, PinoFacadeOptions, PinoMethod } from "./pino-facade.js";
import { inheritPinoInternals } from "./pino-internals.js";
import { childSettings, rootSettings, type Settings } from "./settings.js";

interface State {
  readonly logger: Logger;
  readonly parent: Facade | undefined;
  readonly settings: Settings;
  bindings: Pairs;
  /** In pino's numbers. If unset, the parent's applies. */
  threshold: number | undefined;
}

// Under a symbol and not private, as pino's clients may derive a logger by `Object.create`, or wrap one in a Proxy.
const STATE = Symbol("slf4t.facade");

const { trace, debug, info, warn, error, fatal } = STANDARD_PINO_LEVELS;

function ignore(): void {}

/** A server makes one for each request, so it holds little: its settings are shared with its parent. */
class Facade {
  readonly [STATE]: State;
  // Own functions, so that they work detached.
  trace: PinoMethod = (...args) => call(this, trace, this.trace, args);
  debug: PinoMethod = (...args) => call(this, debug, this.debug, args);
  info: PinoMethod = (...args) => call(this, info, this.info, args);
  warn: PinoMethod = (...args) => call(this, warn, this.warn, args);
  error: PinoMethod = (...args) => call(this, error, this.error, args);
  fatal: PinoMethod = (...args) => call(this, fatal, this.fatal, args);
  onChild: (child: Facade) => void;

  constructor(state: State, onChild: Facade["onChild"]) {
    this[STATE] = state;
    this.onChild = onChild;
    for (const pinoLevel of state.settings.levels.custom) {
      const method: PinoMethod = (...args) => call(this, pinoLevel, method, args);
      Object.defineProperty(this, pinoLevel.name, {
        value: method,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }

  get level(): string {
    return this.levels.labels[this.levelVal] as string;
  }

  set level(level: string | number) {
    const before = [this.level, this.levelVal];
    this[STATE].threshold = thresholdOf(level, this[STATE]);
    // As in pino, a logger's listeners hear of its descendants too.
    for (let each: Facade | undefined = this; each; each = each[STATE].parent) {
      (each as Partial<EventEmitter>).emit?.("level-change", this.level, this.levelVal, ...before, this);
    }
  }

  get levelVal(): number {
    const state = this[STATE];
    return state.settings.levels.pinoLevels.find((pinoLevel) => isEnabled(state, pinoLevel))?.value ?? Infinity;
  }

  get levels(): Settings["levels"]["mapping"] {
    return this[STATE].settings.levels.mapping;
  }

  get customLevels(): Record<string, number> {
    return Object.fromEntries(this[STATE].settings.levels.custom.map(({ name, value }) => [name, value]));
  }

  get useOnlyCustomLevels(): boolean {
    return this[STATE].settings.root.useOnlyCustomLevels;
  }

  get useLevelLabels(): boolean {
    return false;
  }

  get msgPrefix(): string | undefined {
    return this[STATE].settings.prefix;
  }

  get version(): string {
    return "10.0.0";
  }

  silent(): void {}

  isLevelEnabled(name: string): boolean {
    const state = this[STATE];
    return state.settings.levels.pinoLevels.some((pinoLevel) => pinoLevel.name === name && isEnabled(state, pinoLevel));
  }

  child(bindings: object, options?: ChildOptions<string> | null): Facade {
    const parent = this[STATE];
    const settings = options ? childSettings(parent.settings, options) : parent.settings;
    const child = new Facade(stateOf(parent.logger, this, settings, bindings, options), this.onChild);
    this.onChild(child);
    return child;
  }

  bindings(): Record<string, unknown> {
    return recordOf(this[STATE].bindings);
  }

  setBindings(bindings: object): void {
    const state = this[STATE];
    state.bindings = addBindings(state.bindings, bindings, state.settings);
  }

  flush(done?: (error?: unknown) => void): void {
    const result = flushProvider(this[STATE].logger.provider);
    if (isThenable(result)) result.then(() => done?.(), done ?? absorbFailure);
    else done?.();
  }
}

export function createRootFacade(logger: Logger, options: PinoFacadeOptions<string>): Facade {
  inheritPinoInternals(Facade.prototype, (facade) => facade[STATE]);
  // A level's method must not replace another member, such as `flush`.
  const providerLevels = customLevelsOf(logger.provider.levels, (name) => !(name in Facade.prototype));
  const settings = rootSettings(options, providerLevels);
  const { base, name, enabled, onChild = ignore } = options;
  const bindings = name === undefined ? { ...base } : { ...base, name };
  const own = enabled === false ? { ...options, level: "silent" } : options;
  return new Facade(stateOf(logger, undefined, settings, bindings, own), onChild);
}

function stateOf(
  logger: Logger,
  parent: Facade | undefined,
  settings: Settings,
  given: object,
  options: ChildOptions<string> | null | undefined,
): State {
  const format = options?.formatters?.bindings;
  const bindings = addBindings(parent?.[STATE].bindings ?? [], format ? format(given) : given, settings);
  const state: State = { logger, parent, settings, bindings, threshold: undefined };
  if (options?.level) state.threshold = thresholdOf(options.level, state);
  return state;
}

/** Takes pino's names and numbers, and then whatever the provider does. */
function thresholdOf(level: string | number, { logger, settings }: State): number {
  const { pinoLevels } = settings.levels;
  const own = pinoLevels.find(({ name, value }) => name === level || value === level);
  if (own) return own.value;
  const known = {
    ...logger.provider.levels,
    ...Object.fromEntries(pinoLevels.map((pinoLevel) => [pinoLevel.name, pinoLevel.level])),
  };
  return toPinoLevel(parseThreshold(level, known));
}

function isEnabled(state: State, { value, level }: PinoLevel): boolean {
  let owner = state;
  while (owner.threshold === undefined && owner.parent) owner = owner.parent[STATE];
  return value >= (owner.threshold ?? value) && state.logger.isLevelEnabled(level);
}

function call(facade: Facade, pinoLevel: PinoLevel, caller: PinoMethod, args: unknown[]): void {
  const state = facade[STATE];
  try {
    if (!isEnabled(state, pinoLevel)) return;
    const { logMethod } = state.settings.root;
    if (logMethod) logMethod.call(facade, args, writerFor(facade, pinoLevel, caller), pinoLevel.value);
    else state.logger.log(eventOfPinoCall(pinoLevel, args, state, facade), caller);
  } catch (thrown) {
    absorbFailure(thrown);
  }
}

/** The `method` that a `logMethod` hook is given. */
function writerFor(facade: Facade, pinoLevel: PinoLevel, caller: PinoMethod): PinoMethod {
  return (...args) => facade[STATE].logger.log(eventOfPinoCall(pinoLevel, args, facade[STATE], facade), caller);
}
