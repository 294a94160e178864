import { getLogger } from "@slf4t/api";
import { whileLogging } from "@slf4t/api/spi";
import { eventOfLine } from "./event-of-line.js";
import type { LineMetadata } from "./line-origin.js";

/**
 * A destination for `pino(options, destination)` that hands each line to the current provider. A line that would come
 * straight back, because that provider writes through this destination, goes to the console's error stream instead.
 *
 * @example
 * import pino from "pino";
 *
 * // A library's pino logger now writes through slf4t.
 * const logger = pino({ level: "trace" }, pinoDestination());
 */
export function pinoDestination(): { write(line: string): void } {
  let isForwarding = false;
  const destination: LineMetadata & { write(line: string): void } = {
    // Has pino set `lastLogger`, `lastLevel` and `lastObj` before each write.
    [Symbol.for("pino.metadata")]: true,
    write(text) {
      const { lastLogger, lastLevel, lastObj } = destination;
      destination.lastLogger = destination.lastLevel = destination.lastObj = undefined;
      if (isForwarding) {
        whileLogging(() => console.error(text.trimEnd()));
        return;
      }
      isForwarding = true;
      try {
        for (const line of text.split(/\r?\n/).filter(Boolean)) {
          const event = eventOfLine(line, { lastLogger, lastLevel, lastObj });
          getLogger(event.logger).log(event, destination.write);
        }
      } finally {
        isForwarding = false;
      }
    },
  };
  return destination;
}
