import type { LogAttributes, Logger } from "@opentelemetry/api-logs";

/** Private members of the SDK's loggers from before they had `enabled`. Those releases no longer change. */
interface EarlyLogger {
  readonly _sharedState?: object;
  readonly _loggerConfig?: { readonly disabled?: boolean; readonly minimumSeverity?: number };
}

/** Whether the SDK would take a record of this severity from `logger`. */
export function isEnabledInSdk(logger: Logger, severityNumber: number): boolean {
  if (typeof logger.enabled === "function") return logger.enabled({ severityNumber });
  const { disabled, minimumSeverity = 0 } = (logger as EarlyLogger)._loggerConfig ?? {};
  return !disabled && severityNumber >= minimumSeverity;
}

/**
 * `attributes`, converted to types that `logger` keeps. An SDK before 0.211 drops null, an empty record, and a list
 * that is not of one primitive type. It gets those as JSON text.
 */
export function adaptAttributes(logger: Logger, attributes: LogAttributes): LogAttributes {
  if (typeof logger.enabled === "function" || keepsAnyValue(logger)) return attributes;
  const entries = Object.entries(attributes);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isKeptByEarlySdk(value) ? value : JSON.stringify(value)]),
  );
}

function isKeptByEarlySdk(value: unknown): boolean {
  if (!Array.isArray(value)) return typeof value !== "object" || (value !== null && Object.keys(value).length > 0);
  const types = new Set(value.filter((item) => item !== null).map((item) => typeof item));
  return types.size <= 1 && !types.has("object");
}

const probeResults = /* @__PURE__ */ new WeakMap<object, boolean>();

/** The SDK exposes no version, so this emits a probe through a copy of its logger, with none of its processors. */
function keepsAnyValue(logger: Logger): boolean {
  const shared = (logger as EarlyLogger)._sharedState;
  if (!shared) return true;
  if (!probeResults.has(shared)) {
    probeResults.set(shared, true);
    const onEmit = ({ attributes }: { attributes: LogAttributes }): unknown =>
      probeResults.set(shared, "list" in attributes);
    const _sharedState = Object.create(shared, { activeProcessor: { value: { onEmit } } });
    Object.assign(Object.create(logger), { _sharedState, _loggerConfig: {} }).emit({
      attributes: { list: [{ a: 1 }] },
    });
  }
  return probeResults.get(shared) as boolean;
}
