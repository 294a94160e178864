import type { Level } from "@slf4t/api";

export interface QueuedLine {
  readonly text: string;
  /** In bytes. */
  readonly size: number;
  /** Its sequence number among all lines that were ever queued. */
  readonly number: number;
}

/** The lines of one level, oldest first. Those before `start` have been taken. */
interface Lane {
  readonly level: Level;
  lines: (QueuedLine | undefined)[];
  start: number;
  cost: number;
}

/** A shorter line counts as this long, since storing it takes that much memory. */
const MIN_COST = 64;

function costOf(size: number): number {
  return Math.max(size, MIN_COST);
}

/** A FIFO queue of lines with a size limit. When it is full, it drops the newest line of the lowest level. */
export class LineQueue {
  /** How many lines have been queued so far. */
  count = 0;
  /** Only those that hold lines, from the lowest level up. */
  #lanes: Lane[] = [];
  #room: number;

  constructor(maxSize: number) {
    this.#room = maxSize;
  }

  /** The bytes that the queued lines count as. */
  get size(): number {
    return this.#lanes.reduce((sum, { cost }) => sum + cost, 0);
  }

  /** The oldest line. */
  get next(): QueuedLine | undefined {
    const lane = this.#laneOfNext();
    return lane?.lines[lane.start];
  }

  /** Returns the number of lines that were dropped: those that made room, or this one. */
  add(line: { toString(): string }, size: number, level: Level): number {
    const cost = costOf(size);
    const spare = this.#lanes.reduce((sum, lane) => (lane.level < level ? sum + lane.cost : sum), this.#room);
    if (cost > spare) return 1;
    let dropped = 0;
    for (; cost > this.#room; dropped++) {
      const lowest = this.#lanes[0] as Lane;
      this.#release(lowest, lowest.lines.pop() as QueuedLine);
    }
    const lane = this.#laneOf(level);
    lane.lines.push({ text: line.toString(), size, number: this.count++ });
    lane.cost += cost;
    this.#room -= cost;
    return dropped;
  }

  removeNext(): void {
    const lane = this.#laneOfNext();
    if (!lane) return;
    const line = lane.lines[lane.start] as QueuedLine;
    lane.lines[lane.start++] = undefined;
    // `shift` would move all the others each time.
    if (lane.start * 2 > lane.lines.length) {
      lane.lines = lane.lines.slice(lane.start);
      lane.start = 0;
    }
    this.#release(lane, line);
  }

  /** Drops all lines under `level`, and gives their number. */
  dropBelow(level: Level): number {
    let dropped = 0;
    for (const lane of this.#lanes.filter((each) => each.level < level)) {
      dropped += lane.lines.length - lane.start;
      this.#room += lane.cost;
    }
    this.#lanes = this.#lanes.filter((lane) => lane.level >= level);
    return dropped;
  }

  #laneOfNext(): Lane | undefined {
    const firstOf = (lane: Lane): number => (lane.lines[lane.start] as QueuedLine).number;
    let found = this.#lanes[0];
    for (const lane of this.#lanes) if (firstOf(lane) < firstOf(found as Lane)) found = lane;
    return found;
  }

  #laneOf(level: Level): Lane {
    let lane = this.#lanes.find((each) => each.level === level);
    if (!lane) {
      lane = { level, lines: [], start: 0, cost: 0 };
      this.#lanes = [...this.#lanes, lane].sort((a, b) => a.level - b.level);
    }
    return lane;
  }

  #release(lane: Lane, { size }: QueuedLine): void {
    lane.cost -= costOf(size);
    this.#room += costOf(size);
    if (lane.cost === 0) this.#lanes = this.#lanes.filter((each) => each !== lane);
  }
}
