import type { Logger } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { createRootFacade } from "./facade.js";
import type { PinoFacade, PinoFacadeOptions } from "./pino-facade.js";
import { rootSettings } from "./settings.js";

/**
 * `logger` in pino's shape, for `Fastify({ loggerInstance })`, pino-http and the like. pino need not be installed. Its
 * `err` becomes the field `error`. Throws on an option of pino's that only a provider could honour.
 */
export function asPinoLogger<Custom extends string>(
  logger: Logger,
  options: PinoFacadeOptions<Custom> & { customLevels: object },
): PinoFacade<Custom>;
/** `logger` in pino's shape, with the standard levels. */
export function asPinoLogger(logger: Logger, options?: PinoFacadeOptions): PinoFacade;
export function asPinoLogger(logger: Logger, options: PinoFacadeOptions = {}): PinoFacade {
  return createRootFacade(checkLogger(logger), rootSettings(options), options) as unknown as PinoFacade;
}
