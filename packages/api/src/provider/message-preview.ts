import type { LogEvent } from "../event/log-event.js";
import type { Provider } from "../logger/logger.js";

/** Copies of slf4t call each other's providers, so this key is part of the shared protocol. */
const PREVIEW = /* @__PURE__ */ Symbol.for("slf4t.previewMessage");

/** Returns the message of `event` as a provider would write it, or `undefined` if it would not. It writes nothing. */
type MessagePreview = (event: LogEvent) => string | undefined;

/** For a provider that runs the user's code on messages. A throttle asks `preview` what its report may quote. */
export function addMessagePreview(provider: Provider, preview: MessagePreview): void {
  Object.defineProperty(provider, PREVIEW, { value: preview });
}

export function messagePreviewOf(provider: Provider): MessagePreview | undefined {
  return Reflect.get(provider, PREVIEW);
}
