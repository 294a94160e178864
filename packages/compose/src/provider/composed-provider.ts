import type { Level, LevelLike, Provider } from "@slf4t/api";
import { canSetLevel, flushProvider, getLevelOf, setLevelOf } from "@slf4t/api/internal/loggers";
import { isThenable } from "@slf4t/api/internal/scope";
import {
  type CoreLogger,
  createLogger,
  createLoggerCache,
  notice,
  parseThreshold,
  ROOT_NAME,
  unwrapProvider,
} from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";

/** A provider that wraps others, as `tee` and `throttle` return it. */
export interface ComposedProvider extends Provider {
  /** Flushes each wrapped provider that has `flush`. Returns a promise if any of them does. */
  flush(): void | Promise<void>;
  /** Closes each wrapped provider that has `close`. Returns a promise if any of them does. */
  close(): void | Promise<void>;
  /** The lowest level that any wrapped provider has for the logger `name`. `Infinity` means that all are off. */
  getLevel(name: string): Level;
  /**
   * Sets the level of the logger `name`, and those below it, on every wrapped provider. `null` lets them inherit again.
   * If one of the providers cannot set levels, it throws and changes none.
   */
  setLevel(name: string, level: LevelLike | null): void;
}

/** What tells one kind of composed provider from another. */
interface Composition {
  readonly kind: "tee" | "throttle";
  readonly members: readonly [Provider, ...Provider[]];
  createCore(name: string, provider: Provider): CoreLogger;
  /** Writes what the composition itself holds, before its members are flushed or closed. */
  writePending?(): void;
}

const membersOf = /* @__PURE__ */ new WeakMap<Provider, readonly Provider[]>();

export function composeProvider({ kind, members, createCore, writePending }: Composition): ComposedProvider {
  const getLogger = createLoggerCache((name) => createLogger(createCore(name, provider)));
  const provider: ComposedProvider = {
    name: `${kind}(${members.map(({ name }) => name).join(", ")})`,
    // If two providers define the same level name, the first one wins.
    levels: Object.assign({}, ...members.map(({ levels }) => levels).reverse()),
    fieldKeys: members[0].fieldKeys,
    getLogger,
    getRootLogger: () => getLogger(ROOT_NAME),
    getLevel: (name) => Math.min(...members.map((member) => getLevelOf(member, name))),
    setLevel(name, level) {
      // A number, because only one of the providers may know a custom level's name.
      const threshold = level === null ? null : parseThreshold(level, provider.levels);
      const backends = backendProvidersOf(provider);
      // For a provider that cannot set levels, `setLevelOf` throws. That must happen before any other has changed.
      const unable = backends.find((backend) => !canSetLevel(backend));
      for (const backend of unable ? [unable] : backends) setLevelOf(backend, name, threshold);
    },
    flush() {
      writePending?.();
      return callOnAll(members, "flush", flushProvider);
    },
    close() {
      writePending?.();
      return callOnAll(members, "close", (member) => (unwrapProvider(member) as Partial<ComposedProvider>).close?.());
    },
  };
  membersOf.set(provider, members);
  return provider;
}

/** The providers behind all the tees and throttles of `provider`. */
function backendProvidersOf(provider: Provider): Provider[] {
  return membersOf.get(unwrapProvider(provider))?.flatMap(backendProvidersOf) ?? [provider];
}

/** Calls `call` on each provider, and waits for all. A failure is a warning on stderr, and the others still run. */
function callOnAll(
  providers: readonly Provider[],
  verb: string,
  call: (provider: Provider) => unknown,
): void | Promise<void> {
  const pending: PromiseLike<unknown>[] = [];
  for (const provider of providers) {
    const warn = (thrown: unknown): void => notice(`${provider.name} failed to ${verb}: ${messageOf(thrown)}`);
    try {
      const result = call(provider);
      if (isThenable(result)) pending.push(result.then(undefined, warn));
    } catch (thrown) {
      warn(thrown);
    }
  }
  if (pending.length > 0) return Promise.all(pending).then(() => {});
}
