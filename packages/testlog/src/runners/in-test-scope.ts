import type { TestSession } from "../session/test-session.js";

export type Body = (...args: unknown[]) => unknown;

/** Wraps a test or hook to run in the session's scope. A proxy keeps `length`, by which runners detect `done`. */
export function inTestScope(body: Body, sessionOf: () => TestSession | undefined): Body {
  return new Proxy(body, {
    apply(target, self, args) {
      const call = (): unknown => Reflect.apply(target, self, args);
      const session = sessionOf();
      return session ? session.scope.run(call) : call();
    },
    // Reporters show a test's source, which a proxy does not have.
    get: (target, key) => (key === "toString" ? () => String(target) : Reflect.get(target, key)),
  });
}
