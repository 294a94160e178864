import { ROOT_NAME } from "../naming/root-name.js";
import type { Level } from "./level.js";

/** Thresholds by logger name. A logger inherits from its nearest ancestor that has one. */
export class LevelTable {
  /** Changes with every `set`, so that a logger can keep its threshold and check it with one comparison. */
  version = 0;
  #root: Level;
  readonly #byName = new Map<string, Level>();

  constructor(root: Level) {
    this.#root = root;
  }

  set(name: string, level: Level | undefined): void {
    const key = name.replace(/\/$/, "");
    if (key === ROOT_NAME || key === "") this.#root = level ?? this.#root;
    else if (level === undefined) this.#byName.delete(key);
    else this.#byName.set(key, level);
    this.version++;
  }

  get(name: string): Level {
    for (let end = name.length; end > 0; end = name.lastIndexOf("/", end - 1)) {
      const level = this.#byName.get(name.slice(0, end));
      if (level !== undefined) return level;
    }
    return this.#root;
  }
}
