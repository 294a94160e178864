import { type Provider, setProvider } from "slf4t";
import { hookUncaughtErrors } from "slf4t/bridge";
import { type NativeOptions, NativeProvider } from "slf4t/native";

/** Production's provider, which the tests use too. LOG_LEVEL, LOG_FORMAT and LOG_OUTPUT override these options. */
export function createProvider(overrides?: NativeOptions): Provider {
  return NativeProvider.fromEnvironment({
    redact: ["apiKey", "email"],
    fields: { service: "shop" },
    output: "stdout",
    ...overrides,
  });
}

export function setUpLogging(): void {
  setProvider(createProvider());
  hookUncaughtErrors();
}
