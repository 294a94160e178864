import type {} from "expect";
import { type LogMatchers, logMatchers } from "../expect/log-matchers.js";

// For the `expect` of @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends LogMatchers<R> {}
  }
}

// For the `expect` of @jest/globals.
declare module "expect" {
  interface Matchers<R> extends LogMatchers<R> {}
}

interface Extendable {
  extend(matchers: object): void;
}

declare const require: (id: "@jest/globals") => { expect: Extendable };

// With `injectGlobals: false` there is no global, and Jest answers this `require` itself.
((globalThis as { expect?: Extendable }).expect ?? require("@jest/globals").expect).extend(logMatchers);
