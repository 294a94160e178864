import { maskText, type Redaction } from "./value-rules.js";

/** Bytes set aside for the built-in keys and the last markers. */
const ALLOWANCE = 256;
/** Text up to this size is never cut: the mark would be no shorter. */
const SHORT = 64;
const LOOK_AHEAD = 4096;

/** The bytes that are left for one event, as JSON. */
export class SizeBudget {
  /** The text that replaces what was cut. */
  readonly mark: string;
  hasCut = false;
  #room: number;
  /** What the current field must leave unused, so that one huge value does not cost the fields after it. */
  #reserve = 0;
  #isFieldMarked = false;
  readonly #maxSize: number;

  constructor(maxSize: number) {
    this.mark = sizeMark(maxSize);
    this.#maxSize = maxSize;
    this.#room = maxSize - ALLOWANCE;
  }

  /** Whether the current field has had its share. */
  get isSpent(): boolean {
    return this.#room < this.#reserve;
  }

  /** `isSpent`, for a caller that then leaves the rest out, and adds the marker itself. */
  isOver(): boolean {
    this.hasCut ||= this.isSpent;
    return this.isSpent;
  }

  /** Gives `false` if not even a small field fits. */
  startField(): boolean {
    this.#reserve = Math.min(this.#maxSize / 64 + ALLOWANCE, this.#room * 0.875);
    this.#isFieldMarked = false;
    return this.#room >= 0;
  }

  /** Notes a cut, and tells whether to mark it. One mark serves a field: one at each level would use up the reserve. */
  cut(): boolean {
    const isFirst = !this.#isFieldMarked;
    this.hasCut = this.#isFieldMarked = true;
    return isFirst;
  }

  spend(bytes: number): void {
    this.#room -= bytes;
  }

  /** Masks and counts `text`. One that does not fit is cut to half the room, to leave some for its siblings. */
  fit(text: string, redaction?: Redaction): string {
    const room = this.#room - this.#reserve;
    // Only what could fit is searched, plus enough to match a secret that spans the cut.
    const start = text.slice(0, Math.max(room, 0) + LOOK_AHEAD);
    let kept = maskText(start, redaction);
    let size = sizeOf(kept);
    if (start.length < text.length || (size > SHORT && size > room)) {
      const allowed = Math.max(2, Math.min(room, size) / 2);
      for (; size > allowed; size = sizeOf(kept)) kept = kept.slice(0, (kept.length * allowed) / size);
      kept = kept.replace(/[\ud800-\udbff]$/, "") + this.mark;
      size += this.mark.length;
      this.hasCut = true;
    }
    this.spend(size + 1);
    return kept;
  }
}

export function sizeMark(maxSize: number): string {
  return `[Cut: event larger than ${maxSize} bytes]`;
}

function sizeOf(text: string): number {
  const json = JSON.stringify(text);
  return /[^ -~]/.test(json) ? new TextEncoder().encode(json).length : json.length;
}
