import type { LogEvent } from "@slf4t/api";
import type { CoreLogger } from "@slf4t/api/spi";
import type { DropCounts } from "./drop-counts.js";

/** One period of one kind of event. */
interface Period {
  readonly start: number;
  passed: number;
}

/** The size of each of the cache's two generations. It keeps unique messages from filling the heap. */
const MAX_KINDS = 5000;
/** A longer message is hashed. */
const MAX_KEY_LENGTH = 200;

/** Decides which events pass, by kind: logger, level and message. A kind that keeps occurring is never evicted. */
export class Quota {
  readonly #first: number;
  readonly #perMs: number;
  readonly #drops: DropCounts;
  #recent = new Map<string, Period>();
  #earlier = new Map<string, Period>();

  constructor(first: number, perMs: number, drops: DropCounts) {
    this.#first = first;
    this.#perMs = perMs;
    this.#drops = drops;
  }

  /** Whether `event` may go to `core`. If not, it is counted as dropped. */
  admit(event: LogEvent, core: CoreLogger, source: string): boolean {
    const { level, logger, message } = event;
    const kind = `${source} ${level} ${logger.length} ${logger}${message.length > MAX_KEY_LENGTH ? hashOf(message) : message}`;
    const now = Date.now();
    const period = this.#periodOf(kind, now);
    if (period.passed < this.#first) {
      period.passed++;
      return true;
    }
    this.#drops.add(kind, event, core, period.start + this.#perMs - now);
    return false;
  }

  #periodOf(kind: string, now: number): Period {
    const recent = this.#recent.get(kind);
    let period = recent ?? this.#earlier.get(kind);
    // The clock may have been set back.
    if (!period || now - period.start >= this.#perMs || now < period.start) {
      // The timer may be late, and the count must come before the next period's events.
      if (period) this.#drops.report(kind);
      period = { start: now, passed: 0 };
    }
    if (period !== recent) this.#remember(kind, period);
    return period;
  }

  #remember(kind: string, period: Period): void {
    if (this.#recent.size >= MAX_KINDS) {
      this.#earlier = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(kind, period);
  }
}

/** The length, and FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `\0${text.length} ${hash}`;
}
