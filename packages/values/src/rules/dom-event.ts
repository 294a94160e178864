import { typeNameOf } from "../objects/kind.js";

/** What a browser's event for an uncaught error or rejection is about. A script from another origin gives no error. */
export function errorOfEvent(value: object): unknown {
  if (!/^(Error|PromiseRejection)Event$/.test(typeNameOf(value))) return undefined;
  const { error, reason, message } = value as Record<string, unknown>;
  return error ?? reason ?? message;
}

/** A DOM event lists next to nothing. React's wrapper of one lists the whole tree of components, with their state. */
export function eventSummary(value: object): object | undefined {
  if (value.constructor === Object) return undefined;
  const event = (value as { nativeEvent?: unknown }).nativeEvent ?? value;
  if (typeof Event !== "function" || !(event instanceof Event)) return undefined;
  return { ...Object.fromEntries(Object.entries(event)), type: event.type, detail: (event as CustomEvent).detail };
}
