export { type ConsoleOptions, hookConsole } from "./hook-console.js";
export { hookUncaughtErrors } from "./hook-uncaught-errors.js";
export { createLogWriter, type LogWriterOptions } from "./log-writer.js";
export { asNestLogger, type NestLogger } from "./nest-logger.js";
