import { derive, type PinoLogMethod } from "../../pino-instance.js";

/** A log method that does all that `method` does, but writes its line to `stream`. */
export function redirect(method: PinoLogMethod, stream: object): PinoLogMethod {
  return function (...args) {
    method.apply(derive(this, { stream }), args);
  };
}

/** The message of the line that `write` gives through `method`. The line itself goes nowhere. */
export function captureMessage(
  method: PinoLogMethod,
  messageKey: string,
  write: (method: PinoLogMethod) => void,
): string | undefined {
  let line = "";
  write(redirect(method, { write: (text: string) => (line = text) }));
  try {
    const message: unknown = JSON.parse(line)[messageKey];
    return typeof message === "string" ? message : undefined;
  } catch {
    // A hook has dropped the line, or has made it something other than JSON.
    return undefined;
  }
}
