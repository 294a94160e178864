import type { LogEvent } from "@slf4t/api";
import type { Line } from "@slf4t/bridge/lines";
import { sharedSlot } from "@slf4t/runtime";
import type { TextSource } from "./text-source.js";

/** The parts of a line that its event lacks. Older copies of slf4t read and write these too, so the names are fixed. */
export interface NotedLine extends Pick<Line, "level" | "text"> {
  /** Older copies leave it out. */
  readonly source?: string;
  /** The line's built-in keys. */
  readonly envelope: Line["builtIns"];
}

/** Metadata of a recorded event. An ordinary event has none. */
export interface EventNotes {
  /** The event as a backend would have written it at the call, if the copy may not give the same. */
  written?: LogEvent | undefined;
  /** The line that it was read from. */
  line?: NotedLine | undefined;
  /** What its texts with objects in them were made of, for truth files of version 1. */
  texts?: Map<string, TextSource> | undefined;
}

/** Shared, as a recorder and the test log beneath it may come from different copies of this module. */
export const eventNotes: WeakMap<LogEvent, EventNotes> = sharedSlot("recording.notes", () => new WeakMap());

/** The events that an assertion has expected, on any recorder. */
export const expectedEvents: WeakSet<LogEvent> = sharedSlot("recording.expected", () => new WeakSet());

/** Maps a logged event to the line that `through` wrote for it. An assertion that expects the one expects the other. */
export const writtenLines = new WeakMap<LogEvent, LogEvent>();
