import type { LogEvent } from "@slf4t/api";
import type { Line } from "@slf4t/bridge/lines";
import type { TextSource } from "@slf4t/equality/internal";
import { sharedSlot } from "@slf4t/runtime";

/** What a recorded event does not say about itself. An ordinary event has no notes. */
export interface EventNotes {
  /** The event as a backend would have written it at the call, where the copy may not give the same. */
  written?: LogEvent | undefined;
  /** The line that it was read from. */
  line?: Line | undefined;
  /** What its texts with objects in them were made of, for truth files of version 1. */
  texts?: Map<string, TextSource> | undefined;
}

/** Shared, as a recorder and the test log beneath it may come from different copies of this module. */
export const eventNotes: WeakMap<LogEvent, EventNotes> = sharedSlot("recording.notes", () => new WeakMap());

/** The events that an assertion has vouched for, on whichever recorder it was made. */
export const expectedEvents: WeakSet<LogEvent> = sharedSlot("recording.expected", () => new WeakSet());
