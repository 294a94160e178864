import { builtinModule } from "@slf4t/runtime";
import { type Pairs, recordOf } from "./call-fields.js";
import type { Settings } from "./settings.js";

interface Source {
  readonly bindings: Pairs;
  readonly settings: Settings;
}

/** What pino's clients read under `pino.symbols`, by the symbol's description. */
const INTERNALS = /* @__PURE__ */ new Map<string | undefined, (source: Source) => unknown>([
  // Fastify lets these win over its own.
  ["pino.serializers", ({ settings }) => Object.fromEntries(settings.serializers)],
  // pino-http compares these two to see whether its `customProps` are bound already.
  ["pino.stringify", () => (value: unknown) => stringify(value) ?? '"unreadable"'],
  ["pino.chindings", ({ bindings }) => (stringify(recordOf(bindings)) ?? "{}").slice(1, -1).replace(/^(?=.)/, ",")],
  ["pino.messageKey", () => "msg"],
  ["pino.errorKey", () => "err"],
]);

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/**
 * Makes `prototype` an EventEmitter's, as pino's is, and has it answer for pino's symbols. Each copy of pino has its
 * own, so only a Proxy can know them all. The Proxy is last in the prototype chain, so ordinary calls never reach it.
 */
export function inheritPinoInternals<Facade extends object>(prototype: Facade, sourceOf: (of: Facade) => Source): void {
  if (Object.getPrototypeOf(prototype) !== Object.prototype) return;
  const emitter = builtinModule<typeof import("node:events")>("events")?.EventEmitter.prototype ?? {};
  const internals = new Proxy(Object.create(emitter), {
    get(target, key, receiver) {
      const read = typeof key === "symbol" ? INTERNALS.get(key.description) : undefined;
      return read ? read(sourceOf(receiver)) : Reflect.get(target, key, receiver);
    },
  });
  Object.setPrototypeOf(prototype, internals);
}
