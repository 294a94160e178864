import { type Level, type LogEvent, lazyFormat } from "@slf4t/api";
import { avoidKeys } from "@slf4t/api/internal/events";
import { eventOfCall, roleOf } from "@slf4t/api/internal/loggers";
import { type Caller, ROOT_NAME } from "@slf4t/api/spi";
import { deferText, isObject } from "@slf4t/values";
import { applyCustomInspect } from "./console-argument.js";
import { inspectFormat, tableFormat } from "./console-formats.js";

/** The event that a call of the console's `method` stands for. `caller` is the function that was called. */
export function eventOfConsoleCall(method: string, level: Level, args: unknown[], caller: Caller): LogEvent {
  const given = argumentsOf(method, args);
  // To the console, `undefined` is never an argument that was left out.
  const shown = given.map((arg) => (arg === undefined ? "undefined" : applyCustomInspect(arg)));
  const event = eventOfCall(level, ROOT_NAME, undefined, shown);
  return method === "trace" ? withStack(event, caller) : event;
}

function argumentsOf(method: string, args: unknown[]): unknown[] {
  const [first, second] = args;
  if (method === "table") return [isObject(first) ? deferText(tableFormat(second), [first]) : first];
  return method === "dir" ? [dirArgument(first, second)] : applyFormat(args);
}

function applyFormat(args: unknown[]): unknown[] {
  const [format, ...rest] = args;
  if (typeof format !== "string" || rest.length === 0) return args;
  const used = format.match(/%[sdifjoOc%]/g)?.filter((verb) => verb !== "%%").length;
  if (!used) return [format.replaceAll("%%", "%"), ...rest];
  return [lazyFormat(format, ...rest.slice(0, used)), ...rest.slice(used)];
}

/** A record or an Error becomes fields, which are written in full. Anything else is shown as the options ask. */
function dirArgument(value: unknown, options: unknown): unknown {
  if (!isObject(value) || !isObject(options) || roleOf(value) !== "text") return value;
  return deferText(inspectFormat(options), [value]);
}

/** Adds the frames below `caller` as the field `stack`, prefixed by `_` if the call has such a field. */
function withStack(event: LogEvent, caller: Caller): LogEvent {
  const holder = new Error();
  Error.captureStackTrace?.(holder, caller);
  const frames = String(holder.stack).replace(/^Error.*\n?/, "");
  const [entry] = avoidKeys([["stack", frames]], Object.keys(event.fields.toObject()));
  return event.with(...(entry as [string, unknown]));
}
