import type { Provider } from "@slf4t/api";
import { isThenable } from "@slf4t/api/internal/scope";
import { type CoreLogger, createLogger, createLoggerCache, notice, ROOT_NAME } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";

/** A provider that is made of others. */
export interface ComposedProvider extends Provider {
  /** Flushes each provider in it that can be flushed. It gives a promise where one of them does. */
  flush(): void | Promise<void>;
  /** Closes each provider in it that can be closed. It gives a promise where one of them does. */
  close(): void | Promise<void>;
}

/** A provider's `getLogger` and `getRootLogger`, built on the core loggers from `createCore`. */
export function loggerMethods(createCore: (name: string) => CoreLogger): Pick<Provider, "getLogger" | "getRootLogger"> {
  const getLogger = createLoggerCache((name) => createLogger(createCore(name)));
  return { getLogger, getRootLogger: () => getLogger(ROOT_NAME) };
}

/** Calls `method` on each provider that has it. A failure is a warning on stderr, and the others still run. */
export function callOnAll(method: "flush" | "close", providers: readonly Provider[]): void | Promise<void> {
  const pending: PromiseLike<unknown>[] = [];
  for (const provider of providers) {
    const warn = (thrown: unknown): void => notice(`${provider.name} failed to ${method}: ${messageOf(thrown)}`);
    try {
      const result = (provider as Partial<ComposedProvider>)[method]?.();
      if (isThenable(result)) pending.push(result.then(undefined, warn));
    } catch (thrown) {
      warn(thrown);
    }
  }
  if (pending.length > 0) return Promise.all(pending).then(() => {});
}
