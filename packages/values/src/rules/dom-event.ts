import { typeNameOf } from "../objects/kind.js";

/** The error in a browser's event for an uncaught error or rejection. A script from another origin gives no error. */
export function errorOfEvent(value: object): unknown {
  if (!/^(Error|PromiseRejection)Event$/.test(typeNameOf(value))) return undefined;
  const { error, reason, message } = value as Record<string, unknown>;
  return error ?? reason ?? message;
}

/** A DOM event has almost no enumerable keys. React's wrapper has too many: they lead to every component and its state. */
export function eventSummary(value: object): object | undefined {
  if (value.constructor === Object) return undefined;
  const event = (value as { nativeEvent?: unknown }).nativeEvent ?? value;
  if (typeof Event !== "function" || !(event instanceof Event)) return undefined;
  return { ...Object.fromEntries(Object.entries(event)), type: event.type, detail: (event as CustomEvent).detail };
}
