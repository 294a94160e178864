import type { LogEvent } from "@slf4t/api";
import { checkChoice } from "@slf4t/api/internal/options";
import type { Caller, ValueRules } from "@slf4t/api/spi";
import { BaseFields } from "./base-fields.js";
import { withLocation } from "./location.js";
import type { NativeOptions } from "./options.js";

export type AddFields = (event: LogEvent, caller?: Caller) => LogEvent;

/** Compiles the options `fields` and `location`, or returns `undefined` if neither is set. Throws on a bad one. */
export function fieldAdder(options: NativeOptions, rules: ValueRules): AddFields | undefined {
  const location = checkChoice("location", options.location ?? false, [true, false, "function"]);
  const base = options.fields === undefined ? undefined : new BaseFields(options.fields, rules);
  if (!location && !base) return undefined;
  return (given, caller) => {
    const event = base ? base.addTo(given) : given;
    return location && caller ? withLocation(event, caller, location === "function") : event;
  };
}
