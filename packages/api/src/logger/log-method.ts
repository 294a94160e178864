import type { Deferred } from "@slf4t/values";

/** What may follow `%d` or `%f`: punctuation or the start of a unit. A digit may not, as `%d0` is part of a URL. */
type AfterNumber = " " | "," | "." | ":" | ";" | ")" | "]" | "}" | "/" | "%" | "-" | "'" | '"' | "\n" | UnitStart;
type UnitStart = "m" | "s" | "h" | "x" | "k" | "B" | "K" | "M" | "G";

/** A string literal with a verb of `util.format` in it. */
type FormatString =
  `${string}%${"s" | "i" | "j" | "o" | "O"}${string}` | `${string}%${"d" | "f"}${"" | `${AfterNumber}${string}`}`;

// An editor shows the comment of the first signature that fits a call, so their order matters. None is generic
// or requires three arguments, because `const method: LogMethod = (...args) => {}` would then not compile.

/** Logs at one level. It never throws, never changes its arguments, and works detached: `.catch(log.error)`. */
export interface LogMethod {
  /** @deprecated The message is literal text, so `%s` is not filled in. Use `infof`, `errorf` and so on. */
  (message: FormatString, arg: unknown, ...args: unknown[]): void;
  /** @deprecated A function is logged by name, and not called. Wrap it: `lazy(() => "text")`. */
  (message: (...args: never[]) => unknown, ...args: unknown[]): void;
  /** @deprecated A function is logged by name, and not called. Wrap it: `lazy(() => "text")`. */
  (fields: object, message: (...args: never[]) => unknown, ...args: unknown[]): void;

  /** Logs a message and an error. The Error becomes the field `error`, with its stack, cause and properties. */
  (message: string | Deferred, error: Error, fields?: object): void;
  /** Logs a message, and optional fields. The message is literal text, never a template. */
  (message: string | Deferred, fields?: object): void;
  /** Logs a message and a caught error. An Error becomes the field `error`; any other value is kept as fields or text. */
  (message: string | Deferred, error: unknown, fields?: object): void;
  /** Logs an error, as the field `error`. Without a message, the event gets the error's. */
  (error: Error, message?: string | Deferred): void;
  /** Logs fields and a message, in pino's order. An Error under `error` or `err` is the event's error. */
  (fields: object, message?: string | Deferred): void;
  /** @deprecated The message is literal text, so `%s` is not filled in. Use `child(fields).infof(…)` and so on. */
  (fields: object, message: FormatString, ...args: unknown[]): void;
  /** The first Error is the event's error, and the first record its fields. The rest is joined as by `console.log`. */
  (...args: unknown[]): void;
}

/** Logs a message that is formatted only if the level is enabled, with the verbs of `util.format`. */
export type FormatMethod = (format: string, ...args: unknown[]) => void;
