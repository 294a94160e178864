import { defineValue } from "@slf4t/values";

/**
 * Makes methods work detached, by binding them when they are read. Unlike own functions, that costs a new instance
 * nothing. They can still be assigned to, as spies do.
 */
export function bindOnRead<Instance extends object>(prototype: Instance, names: readonly (keyof Instance)[]): void {
  for (const name of names) {
    const method = prototype[name] as () => unknown;
    Object.defineProperty(prototype, name, {
      get() {
        return method.bind(this);
      },
      set(value) {
        defineValue(this, name, value, false);
      },
    });
  }
}
