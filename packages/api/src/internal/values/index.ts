// Internal too: errors and snapshots, for the packages that hold, rebuild or write values.

export { createError } from "../../errors/create-error.js";
export { ERROR_LINKS, isPlainError, PINO_ERRORS_KEY, type PlainError } from "../../errors/error-parts.js";
export { defineValue } from "../../objects/properties.js";
export { isPlainData, sizeOf, snapshot } from "../../snapshot/snapshot.js";
