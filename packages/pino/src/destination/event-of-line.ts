import { Level, LogEvent } from "@slf4t/api";
import { kindOfValue, readProperty } from "@slf4t/api/internal";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { type PinoInstance, type PinoSettings, settingsOf } from "../pino-instance.js";
import { fromPinoLevel } from "../pino-levels.js";

/** What pino tells a destination about a line. A stream in between may keep it from arriving. */
export interface LineOrigin {
  lastLogger?: PinoInstance | undefined;
  lastLevel?: number | undefined;
  lastObj?: object | undefined;
}

type Line = Record<string, unknown>;

const DEFAULT_SETTINGS: PinoSettings = {
  messageKey: "msg",
  errorKey: "err",
  nestedKey: undefined,
  levelKeys: ["level"],
  timeKeys: ["time"],
  serializers: new Map(),
  readsFields: false,
  isRedacted: () => false,
};

const settingsByLogger = /* @__PURE__ */ new WeakMap<object, PinoSettings>();

function cachedSettingsOf(pino: PinoInstance): PinoSettings {
  if (!settingsByLogger.has(pino)) settingsByLogger.set(pino, settingsOf(pino));
  return settingsByLogger.get(pino) as PinoSettings;
}

/** The event that a line stands for. It is read from the line, so that pino's serializers and redaction hold. */
export function eventOfLine(text: string, { lastLogger, lastLevel, lastObj = {} }: LineOrigin): LogEvent {
  const line = parseObject(text);
  if (!line) return LogEvent.of({ level: levelOf(lastLevel, lastLogger), message: text });
  const settings = lastLogger ? cachedSettingsOf(lastLogger) : DEFAULT_SETTINGS;
  const { messageKey, errorKey, nestedKey, levelKeys, timeKeys } = settings;
  const bindings = lastLogger ? bindingsOf(lastLogger) : line;

  const fields = new Map(Object.entries(line));
  const nested = nestedKey && fields.get(nestedKey);
  // pino writes a field that is named like its envelope as a second key, which is the one that parsing keeps.
  for (const key of [...levelKeys, ...timeKeys, "pid", "hostname"]) {
    if (nested || !Object.hasOwn(lastObj, key)) fields.delete(key);
  }
  fields.delete(messageKey);
  if (nested && fields.delete(nestedKey)) for (const [key, value] of Object.entries(nested)) fields.set(key, value);

  const logger = [bindings.logger, bindings.name].find((name) => typeof name === "string") as string | undefined;
  if (logger !== undefined && fields.get("logger") === logger) fields.delete("logger");
  let error: unknown;
  if (fields.has(errorKey) && (errorKey === "error" || !fields.has("error"))) {
    const isUntouched =
      !settings.serializers.has(errorKey) && !settings.serializers.has("err") && !settings.isRedacted(errorKey);
    error = restoreError(fields.get(errorKey), readProperty(lastObj, errorKey), isUntouched);
    fields.delete(errorKey);
  }
  const message = line[messageKey] ?? "";
  return LogEvent.of({
    level: levelOf(lastLevel ?? line.level, lastLogger),
    logger,
    message: typeof message === "string" ? message : JSON.stringify(message),
    fields,
    error,
  });
}

function parseObject(text: string): Line | undefined {
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function bindingsOf(pino: PinoInstance): Line {
  try {
    return pino.bindings();
  } catch {
    return {};
  }
}

function levelOf(level: unknown, pino: PinoInstance | undefined): Level {
  if (typeof level !== "number") return Number(STANDARD_LEVELS[String(level).toLowerCase()]) || Level.Info;
  return fromPinoLevel(level, Object.entries(pino?.levels.values ?? {}).find(([, value]) => value === level)?.[0]);
}

/** The very Error that was logged, unless pino has changed or hidden part of it: then one made from the line. */
function restoreError(written: unknown, original: unknown, isUntouched: boolean): unknown {
  const isError = kindOfValue(original) === "Error";
  if (isError && isUntouched) return original;
  const { type, message, stack, ...properties } = Object(written) as Line;
  if (typeof message !== "string" || typeof stack !== "string") return written;
  const error = new Error(message);
  if (isError) Object.setPrototypeOf(error, Object.getPrototypeOf(original));
  else if (typeof type === "string")
    Object.defineProperty(error, "name", { value: type, writable: true, configurable: true });
  error.stack = stack;
  return Object.defineProperties(error, Object.getOwnPropertyDescriptors(properties));
}
