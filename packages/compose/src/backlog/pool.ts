import { lookForBacklogsIn, scopeStorage } from "@slf4t/api/internal/scope";
import { sharedSlot } from "@slf4t/runtime";

/** The bytes of memory that all backlogs of a program may take together. */
export const MAX_TOTAL_WEIGHT = 64 * 2 ** 20;

/** What the pool knows of a backlog. */
export interface Holder {
  /** About how many bytes of memory its events take. */
  readonly weight: number;
  /** Drops its oldest events until the rest weigh no more than `weight`. */
  trimTo(weight: number): void;
}

const pool = /* @__PURE__ */ sharedSlot("backlogs", () => ({ holders: new Set<Holder>(), weight: 0, open: 0 }));

/** Counts a backlog that opens or closes. While none is open, a log call need not look at its scope. */
export function countOpen(change: 1 | -1): void {
  pool.open += change;
  lookForBacklogsIn(pool.open > 0 ? scopeStorage() : undefined);
}

/** Records that the weight of `holder` has changed by `change`, and evicts events if the total is too high. */
export function addWeight(holder: Holder, change: number): void {
  pool.weight += change;
  if (holder.weight === 0) pool.holders.delete(holder);
  else if (holder.weight === change) pool.holders.add(holder);
  if (change > 0 && pool.weight > MAX_TOTAL_WEIGHT) evict();
}

/** Frees an eighth of the pool by trimming the largest backlogs to an equal size. */
function evict(): void {
  const holders = [...pool.holders].sort((a, b) => a.weight - b.weight);
  let room = (MAX_TOTAL_WEIGHT * 7) / 8;
  for (const [at, holder] of holders.entries()) {
    holder.trimTo(room / (holders.length - at));
    room -= holder.weight;
  }
}
