import { programState, state } from "@slf4t/runtime";
import { notice } from "../logger/failure.js";
import type { AnyCoreLogger, AnyProvider, Provider } from "../logger/logger.js";
import { type Route, routing } from "../logger/routing.js";
import { invalidOption } from "../options/check-options.js";
import { unwrapProvider } from "../provider/provider-facade.js";
import { FALLBACK } from "./fallback.js";

export function checkProvider(provider: AnyProvider): Provider {
  if (state !== programState) {
    notice(`copies with protocols ${programState.protocol} and ${state.protocol} cannot share a provider. Keep one.`);
  }
  if (typeof provider?.getLogger === "function" && typeof provider.getRootLogger === "function")
    return provider as Provider;
  throw invalidOption("provider", provider, "an object with getLogger and getRootLogger, such as new NativeProvider()");
}

export function refreshRoute(route: Route): void {
  route.current = route.hooks?.at(-1)?.provider ?? route.provider;
}

/**
 * Chooses the provider; `undefined` goes back to the registered ones. Returns the one that was set before. While a
 * test has a hook in place, the hook keeps the events.
 *
 * @example
 * setProvider(new NativeProvider({ level: "debug", redact: ["password"] }));
 */
export function setProvider(provider: AnyProvider | undefined): Provider | undefined {
  const previous = routing.provider;
  routing.provider = provider === undefined ? undefined : checkProvider(provider);
  refreshRoute(routing);
  return previous;
}

/** Registers a provider, which is used while none is set or hooked and none was registered before it. Returns it. */
export function registerProvider<Registered extends AnyProvider>(provider: Registered): Registered {
  const before = getAllProviders();
  const checked = checkProvider(provider);
  if (!before.includes(checked)) setRegistered([...before, checked]);
  return provider;
}

/** Removes a registered provider, given itself or its name, and returns it. */
export function unregisterProvider(provider: AnyProvider | string): Provider | undefined {
  const before = getAllProviders();
  const found = before.find((candidate) => candidate === provider || candidate.name === provider);
  if (found) setRegistered(before.filter((candidate) => candidate !== found));
  return found;
}

/** The registered providers, first to last. */
export function getAllProviders(): Provider[] {
  return [...(routing.registered ?? [])];
}

function setRegistered(registered: Provider[]): void {
  let mustWarn = registered.length > 1;
  routing.registered = registered;
  routing.discover = () => {
    routing.current = registered[0];
    if (mustWarn) {
      mustWarn = false;
      const names = registered.map(({ name }) => name).join(", ");
      notice(`several providers are registered (${names}), so the first is used. Choose one with setProvider().`);
    }
    return routing.current;
  };
  refreshRoute(routing);
}

/** Whether `provider` is the fallback, which means that the application has not chosen a backend. */
export function isFallbackProvider(provider: AnyProvider | undefined): boolean {
  return !!provider && FALLBACK in unwrapProvider(provider as Provider);
}

/** Whether the events of `logger` go to the fallback at this moment. */
export function isFallbackLogger(logger: AnyCoreLogger): boolean {
  return isFallbackProvider(logger?.provider);
}
