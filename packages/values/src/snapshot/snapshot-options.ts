import type { Kind } from "../objects/kind.js";

/** How the snapshots of the backlog, the recorder and pino's bindings differ. */
export interface SnapshotOptions {
  /** Gives what to copy in place of a value, such as a lazy value's result. `undefined` leaves a property out. */
  readonly resolve?: (value: unknown) => unknown;
  /** Whether an object is kept by reference, and not copied. */
  readonly keep?: (source: object) => boolean;
  /** Called for each object that is kept by reference, for whatever reason. */
  readonly onKeep?: (() => void) | undefined;
  /** The properties whose values are copied. The others are shared. Default: those that a provider writes. */
  readonly keysOf?: (source: object, kind: Kind) => Iterable<PropertyKey>;
  /** Whether the copy's `toJSON`, or else its iterator, is pinned to what that of `source` gives now. Default: yes. */
  readonly pin?: (source: object, kind: Kind) => boolean;
  /** Gives the object that stands for an instance of a class, such as a proxy around its copy, which is still empty. */
  readonly wrap?: (copy: object, source: object, kind: Kind) => object;
  /** Objects that are nested deeper are kept by reference. Default 1,001: nothing deeper is written or compared. */
  readonly maxDepth?: number;
  /** Levels that are copied of the properties that a `toJSON` hides. Default: all. */
  readonly maxHiddenDepth?: number;
  /** Counts about how many bytes the copy takes as text. Once `size` is past `maxSize`, the copy is incomplete. */
  readonly budget?: { size: number; readonly maxSize: number };
}
