import { state } from "./shared-state.js";

/** Starts the time that a crashing process has to write its log. A second call does not extend it. */
export function startExitDeadline(ms: number): void {
  state.exitDeadline ??= performance.now() + ms;
}

/** Whether a crashing process has used up that time. A blocking write must then give up, as no timer can interrupt it. */
export function isPastExitDeadline(): boolean {
  return performance.now() > (state.exitDeadline ?? Infinity);
}
