import { getRootLogger, type Logger } from "@slf4t/api";
import { type CoreLogger, unwrapLogger } from "@slf4t/api/spi";
import type { Recording } from "./recording.js";
import { type RecordingOptions, RecordingProvider } from "./recording-provider.js";

/** A logger that records, to hand to code that takes one. The loggers derived from it share its record. */
export interface RecordingLogger extends Logger, Recording {
  /** The recorder that holds the events. */
  readonly provider: RecordingProvider;
}

const METHODS = [
  "getAll",
  "getAllRoot",
  "getAllOf",
  "get",
  "find",
  "filter",
  "stream",
  "resetAll",
  "resetRoot",
  "reset",
  "contains",
  "assertLogged",
  "assertNotLogged",
  "assertSequence",
  "waitFor",
] satisfies (keyof Recording)[];

/** The class of the API's own loggers, which makes a full logger of a core. */
const BaseLogger = getRootLogger().constructor as new (core: CoreLogger) => Logger;

/**
 * Creates a logger with a record of its own. Nothing global changes.
 *
 * @example
 * ```ts
 * const log = new RecordingLogger();
 * log.with("orderId", 7).info("paid");
 * log.assertLogged({ message: "paid", fields: { orderId: 7 } });
 * ```
 */
export const RecordingLogger = class RecordingLogger extends BaseLogger {
  constructor(options?: RecordingOptions) {
    const provider = new RecordingProvider(options);
    super(unwrapLogger(provider.getRootLogger()));
    // Bound functions add no frame, so a failure's stack still starts at the user's line.
    Object.assign(this, Object.fromEntries(METHODS.map((name) => [name, provider[name].bind(provider)])));
  }

  get size(): number {
    return (this.provider as RecordingProvider).size;
  }
} as unknown as new (
  options?: RecordingOptions,
) => RecordingLogger;
