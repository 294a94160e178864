import type { Logger } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { createRootFacade } from "./facade.js";
import type { PinoFacade, PinoFacadeOptions } from "./pino-facade.js";

/**
 * Gives `logger` pino's interface, with a method for each of `options.customLevels`.
 *
 * @example
 * const log = asPinoLogger(getLogger("http"), { customLevels: { notice: 35 } });
 * log.notice("started");
 */
export function asPinoLogger<Custom extends string>(
  logger: Logger,
  options: PinoFacadeOptions<Custom> & { customLevels: object },
): PinoFacade<Custom>;
/**
 * Gives `logger` pino's interface, for Fastify, pino-http and other libraries that expect a pino logger. pino need not
 * be installed. The field `err` becomes the event's error. Throws on a pino option that is about output, such as
 * `transport`: set that up on the provider.
 *
 * @example
 * import Fastify from "fastify";
 *
 * const app = Fastify({ loggerInstance: asPinoLogger(getLogger("http")) });
 */
export function asPinoLogger(logger: Logger, options?: PinoFacadeOptions): PinoFacade;
/**
 * Gives `logger` pino's interface. It has a method for each custom level that the provider has now, and the type
 * argument names those for TypeScript.
 *
 * @example
 * setProvider(new NativeProvider({ customLevels: { notice: 3500 } }));
 * asPinoLogger<"notice">(getLogger("http")).notice("started");
 */
export function asPinoLogger<Custom extends string>(logger: Logger, options?: PinoFacadeOptions): PinoFacade<Custom>;
export function asPinoLogger(logger: Logger, options: PinoFacadeOptions = {}): PinoFacade {
  return createRootFacade(checkLogger(logger), options) as unknown as PinoFacade;
}
