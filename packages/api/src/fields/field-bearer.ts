import { lazyFormat } from "../deferred/lazy-format.js";
import { REMOVED } from "./layer.js";
import { type FieldsSource, readPairs } from "./read-pairs.js";

/** Ways to derive a `Self` with other fields. None changes the original. */
export interface WithFields<Self> {
  /** Sets `key`. An object is not copied: it is read each time an event is written. */
  with(key: string, value: unknown): Self;
  /** Sets `key` to text that is formatted only when it is needed. */
  withf(key: string, format: string, ...args: unknown[]): Self;
  /** Sets the field `error`. */
  withError(error: unknown): Self;
  /** Sets all keys that `source` has now. */
  withAll(source: FieldsSource): Self;
  /** Takes keys out. */
  without(...keys: string[]): Self;
}

interface Bearer<Self> extends WithFields<Self> {
  /** The same again, with one more layer of fields. */
  derive(pairs: readonly unknown[]): Self;
}

const METHODS: WithFields<unknown> & ThisType<Bearer<unknown>> = {
  with(key, value) {
    return this.derive([String(key), value]);
  },
  withf(key, format, ...args) {
    return this.with(key, lazyFormat(format, ...args));
  },
  withError(error) {
    return this.with("error", error);
  },
  withAll(source) {
    return this.derive(readPairs(source));
  },
  without(...keys) {
    return this.derive(keys.flatMap((key) => [key, REMOVED]));
  },
};

/**
 * Gives a class the methods that fields, events and loggers have in common. A base class would do the same, but its
 * `super()` calls cost a short line up to a tenth of its time.
 */
export function bearFields(type: { prototype: Pick<Bearer<unknown>, "derive"> }): void {
  Object.setPrototypeOf(type.prototype, METHODS);
}
