import { expect } from "vitest";
import { type LogMatchers, logMatchers } from "../expect/log-matchers.js";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must be declared as vitest declares it
  interface Matchers<T = any> extends LogMatchers {}
}

expect.extend(logMatchers);
