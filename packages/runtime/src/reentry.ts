import { state } from "./shared-state.js";

// Logging can lead back into logging: a getter logs, a provider hands its event to another logger, an output prints to
// a hooked console. This file keeps count of that, so that bridges recognize slf4t's own output and every loop ends.

/** A getter or an output may itself log, but not without end. */
const MAX_CALLS = 3;
/** Nor may loggers hand an event on to each other without end. */
const MAX_DEPTH = 13;

/** How many calls such as `log.info` are running, one inside the other. */
let calls = 0;

/** Counts a call such as `log.info`, unless it nests too deeply and must be dropped. Pair it with `leaveCall`. */
export function enterCall(): boolean {
  if (calls >= MAX_CALLS) return false;
  calls++;
  state.depth++;
  return true;
}

export function leaveCall(): void {
  calls--;
  state.depth--;
}

/** Whether an event has been handed on so often that it must be going round in a circle. */
export function isLooping(): boolean {
  return state.depth >= MAX_DEPTH;
}

/** Whether the code that is running was called by logging: a provider, an output or a getter of a logged value. */
export function isLogging(): boolean {
  return state.depth > 0;
}

/**
 * Runs `write` as part of logging. Output that it sends to a hooked console or a log writer is then not logged again.
 * A log call does this already; a provider needs it if it writes later, as in a flush.
 */
export function whileLogging<Result>(write: () => Result): Result {
  state.depth++;
  try {
    return write();
  } finally {
    state.depth--;
  }
}

/** Runs `write`, which may come back to a log writer. That writer then calls `onEcho`, and does not use stderr. */
export function catchingEcho(onEcho: () => void, write: () => void): void {
  const outer = state.onEcho;
  state.onEcho = onEcho;
  try {
    write();
  } finally {
    state.onEcho = outer;
  }
}

/** Tells the output that is writing that its line has come back. Gives `false` if none has asked to be told. */
export function reportEcho(): boolean {
  state.onEcho?.();
  return state.onEcho !== undefined;
}
