import type { Step } from "./matcher-protocol.js";
import { formatPath } from "./path.js";

/** One way in which two values differ. */
export interface Difference {
  /** The path to the difference: `card.last4`, `items[0]`, `byId.get(7)`. Empty at the top level. */
  readonly path: string;
  /** What differs, such as `expected 1, got 2` or `missing`. */
  readonly message: string;
  /** The expected value at `path`. */
  readonly expected: unknown;
  /** The actual value at `path`. */
  readonly actual: unknown;
}

interface Found {
  readonly steps: readonly Step[];
  readonly explain: () => string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** How many differences past the limit are kept to choose from. */
const MAX_SPARE = 10_000;

/** The differences of one comparison. Past its limit, one value that differs throughout does not crowd out the others. */
export class DifferenceList {
  /** All that were found, also those that are not listed. */
  count = 0;
  readonly #limit: number;
  readonly #found: Found[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isFull(): boolean {
    return this.count >= this.#limit;
  }

  add(steps: readonly Step[], explain: () => string, expected: unknown, actual: unknown): void {
    const last = this.#found.at(-1)?.steps ?? [];
    // A full list keeps only differences in further fields, and past MAX_SPARE only in top-level ones.
    const fork = steps.findIndex((step, at) => step !== last[at]);
    const isNewField =
      typeof steps[fork] === "string" && !steps.slice(0, fork).some((step) => typeof step !== "string");
    const isKept = !this.isFull || (isNewField && (fork === 0 || this.#found.length < this.#limit + MAX_SPARE));
    if (isKept) this.#found.push({ steps, explain, expected, actual });
    this.count++;
  }

  /** In the order found. */
  listed(): Difference[] {
    return shareOut(this.#found, this.#limit, 0).map(({ steps, explain, expected, actual }) => ({
      path: formatPath(steps),
      message: explain(),
      expected,
      actual,
    }));
  }
}

/** At most `room` of `found`, with as even a share for each branch at `depth` as can be. */
function shareOut(found: readonly Found[], room: number, depth: number): readonly Found[] {
  if (found.length <= room || room <= 1 || found.every(({ steps }) => steps.length <= depth))
    return found.slice(0, room);
  const branches: Found[][] = [];
  for (const each of found) {
    const branch = branches.at(-1);
    if (branch && branch[0]?.steps[depth] === each.steps[depth]) branch.push(each);
    else branches.push([each]);
  }
  const shares = branches.map(() => 0);
  for (let left = room; left > 0; ) {
    for (const [at, branch] of branches.entries()) {
      if (left === 0 || shares[at] === branch.length) continue;
      shares[at] = (shares[at] as number) + 1;
      left--;
    }
  }
  return branches.flatMap((branch, at) => shareOut(branch, shares[at] as number, depth + 1));
}
