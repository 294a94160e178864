import type { LogEvent } from "@slf4t/api";
import { messagePreviewOf } from "@slf4t/api/internal/loggers";
import { BaseProvider, type CoreLogger } from "@slf4t/api/spi";
import { holdMessage } from "../held/hold-event.js";

/** A larger message is left out of the report. Cutting it could leave half a secret, which no RegExp finds. */
const MAX_MESSAGE_SIZE = 8192;

/**
 * What a report to `backend` may show of the message of `event`: no more than the backend would write of it. The report
 * has it in a field, which code that scrubs messages does not look at. So it is left out if the backend is unknown.
 */
export function reportedMessage(backend: CoreLogger, event: LogEvent): unknown {
  const { provider } = backend;
  const preview = provider && messagePreviewOf(provider);
  if (preview) {
    const message = preview(event);
    return message !== undefined && message.length <= MAX_MESSAGE_SIZE ? message : undefined;
  }
  // These write events themselves, with one set of rules for the message and the fields.
  return provider instanceof BaseProvider ? holdMessage(event, MAX_MESSAGE_SIZE) : undefined;
}
