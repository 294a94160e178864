export { asPinoLogger, type PinoFacade } from "./client/as-pino-logger.js";
export { pinoDestination } from "./destination/pino-destination.js";
export type { PinoInstance } from "./pino-instance.js";
export { PinoProvider } from "./provider/pino-provider.js";
