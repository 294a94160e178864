import { getAllProviders, registerProvider } from "@slf4t/api";
import { ConsoleProvider } from "@slf4t/console";
import { runtimeKind } from "@slf4t/runtime";
import { NativeProvider } from "../native-provider.js";

const isBrowser = runtimeKind() === "browser";

// This module runs again for each copy of the package, for ESM and CJS, and after a module cache is reset.
if (!getAllProviders().some(({ name }) => name === (isBrowser ? "console" : "native"))) {
  registerProvider(isBrowser ? new ConsoleProvider() : NativeProvider.fromEnvironment());
}
