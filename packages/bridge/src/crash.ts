import { getLogger, getProvider, Level, LogEvent, type Provider } from "@slf4t/api";
import { failureCount, flushProvider } from "@slf4t/api/internal/loggers";
import { providersOn } from "@slf4t/api/internal/scope";
import { notice } from "@slf4t/api/spi";
import { drainStandardStreams, exitProcess, startExitDeadline } from "@slf4t/runtime";
import { messageOf } from "@slf4t/values";
import { NO_CALLER } from "./no-caller.js";

const FLUSH_TIMEOUT_MS = 2000;
/** A provider that rejects for each event would otherwise feed itself without end. */
const MAX_ERRORS = 10;

/** The end of a process, from its first uncaught error to its exit. The program runs on meanwhile, and may fail again. */
export class Crash {
  readonly #errors = new Set<unknown>();
  readonly #process: NodeJS.Process;
  #pendingFlushes = 0;

  constructor(node: NodeJS.Process) {
    this.#process = node;
  }

  get hasBegun(): boolean {
    return this.#errors.size > 0;
  }

  /** Logs `thrown` in the current scope, and exits once that is written. */
  report(message: string, thrown: unknown): void {
    if (this.#errors.has(thrown) || this.#errors.size > MAX_ERRORS) return;
    if (this.#errors.add(thrown).size > MAX_ERRORS) {
      notice(`there were more than ${MAX_ERRORS} uncaught errors. The rest are not logged.`);
      return;
    }
    // Also for a shutdown hook that calls `process.exit()` first.
    this.#process.exitCode = 1;
    startExitDeadline(FLUSH_TIMEOUT_MS);
    setTimeout(() => giveUp(this.#process), FLUSH_TIMEOUT_MS);
    // The error's text stays out of the warning, because only a provider can redact it.
    if (!logFatal(message, thrown)) notice(`an ${message} is ending the process, and it could not be logged.`);

    this.#pendingFlushes++;
    void flushAll().then(() => {
      if (--this.#pendingFlushes === 0) exit(this.#process);
    });
  }
}

/** Returns whether the provider took the event. */
function logFatal(message: string, error: unknown): boolean {
  const failuresBefore = failureCount;
  try {
    const logger = getLogger("process");
    logger.log(LogEvent.of({ level: Level.Fatal, message, error }), NO_CALLER);
    return failureCount === failuresBefore && logger.isFatalEnabled();
  } catch {
    return false;
  }
}

/** Flushes the provider of this scope and those of the program. Never rejects. */
async function flushAll(): Promise<void> {
  const warn = (thrown: unknown): void => notice(`flushing before the exit failed: ${messageOf(thrown)}`);
  const flush = async (provider: Provider): Promise<void> => flushProvider(provider);
  const providers = new Set([getProvider(), ...providersOn(undefined)]);
  await Promise.all([...providers].map((provider) => flush(provider).catch(warn)));
  await drainStandardStreams()?.catch(warn);
}

function giveUp(node: NodeJS.Process): void {
  notice(`exiting after ${FLUSH_TIMEOUT_MS} ms of waiting for the log to be written. Its last events may be lost.`);
  exit(node);
}

function exit(node: NodeJS.Process): void {
  try {
    exitProcess(1, "A worker had an uncaught error, and hookUncaughtErrors() has ended it. See its Fatal event.");
  } catch {
    // An exit handler has thrown. The second call skips the handlers.
    node.exit(1);
  }
}
