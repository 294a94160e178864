import { lazyFormat } from "@slf4t/values";
import { REMOVED } from "./layer.js";
import { type FieldsSource, readPairs } from "./read-pairs.js";

/** Methods that return a copy with other fields. None changes the original. */
export interface WithFields<Self> {
  /** Sets `key`. An object is not copied: it is read each time an event is written. */
  with(key: string, value: unknown): Self;
  /** Sets `key` to text that is formatted only when it is needed. */
  withf(key: string, format: string, ...args: unknown[]): Self;
  /** Sets the field `error`. */
  withError(error: unknown): Self;
  /** Sets all keys that `source` has now. `null` and `undefined` add nothing. */
  withAll(source: FieldsSource | null | undefined): Self;
  /** Removes keys. */
  without(...keys: string[]): Self;
}

abstract class HasFields<Self> implements WithFields<Self> {
  with(key: string, value: unknown): Self {
    return this.derive([String(key), value]);
  }

  withf(key: string, format: string, ...args: unknown[]): Self {
    return this.with(key, lazyFormat(format, ...args));
  }

  withError(error: unknown): Self {
    return this.with("error", error);
  }

  withAll(source: FieldsSource | null | undefined): Self {
    return this.derive(readPairs(source));
  }

  without(...keys: string[]): Self {
    return this.derive(keys.flatMap((key) => [key, REMOVED]));
  }

  /** A copy with one more layer of fields. */
  abstract derive(pairs: readonly unknown[]): Self;
}

/**
 * Gives a class the methods that fields, events and loggers have in common. `extends` would do the same, but its
 * `super()` calls cost a short line up to a tenth of its time. Call it after the class: React Native's Babel preset
 * cannot compile a static block.
 */
export function mixInFieldMethods(type: { prototype: Pick<HasFields<unknown>, "derive"> }): void {
  Object.setPrototypeOf(type.prototype, HasFields.prototype);
}
