import type { LogEvent } from "@slf4t/api";
import { displayPath } from "../files/file-paths.js";
import { isUpdateAsked } from "../files/text-file.js";
import { firstOf, shorten } from "../short-lists.js";
import type { TestRunner } from "../test-runner.js";
import { entryOf } from "./baseline-entry.js";
import { baselinePathOf, changeEntries, readEntries, type StoredEntry } from "./baseline-file.js";

/** What an update knows of the tests that share their entries: the attempts of one test, and the tests of one name. */
interface Runs {
  /** Their entries before the first of them ended. */
  readonly before: readonly StoredEntry[];
  readonly logged: Map<string, StoredEntry>;
  /** By each test's id: whether all its attempts have passed. */
  readonly passed: Map<unknown, boolean>;
}

const runsByName = new Map<string, Runs>();

/** Ends an update, so that the next one in this process starts from the files. */
export function forgetBaselineRuns(): void {
  runsByName.clear();
}

/** One test's entries in the baseline of its file. Each method throws if that cannot be read or written. */
export class TestBaseline {
  readonly isUpdating = isUpdateAsked();
  readonly #runner: TestRunner;
  #runs: Runs | undefined;

  constructor(runner: TestRunner) {
    if (!runner.outside && (runner.name === undefined || runner.file === undefined)) {
      throw new TypeError("baseline: true needs the test's name and file, which the runner did not give. Use allow.");
    }
    this.#runner = runner;
  }

  /** Those of `events` that have no entry. */
  unknownOf(events: readonly LogEvent[]): LogEvent[] {
    const { name } = this.#runner;
    const known = new Set(readEntries(this.#file, name).map(({ key }) => key));
    return events.filter((event) => !known.has(entryOf(name, event).key));
  }

  /**
   * Adds entries for `events`. Drops the test's other entries once all the tests that share them have passed. Leave
   * `hasPassed` out for an event that came after the end. Returns a report of the changes, if there are any.
   */
  update(events: readonly LogEvent[], hasPassed?: boolean): string | undefined {
    const { name, id } = this.#runner;
    const stored = readEntries(this.#file, name);
    const { before, logged, passed } = this.#runsFrom(stored);
    for (const entry of events.map((event) => entryOf(name, event))) logged.set(entry.key, entry);
    if (hasPassed !== undefined) passed.set(id, hasPassed && passed.get(id) !== false);

    const unused = before.filter(({ key }) => !logged.has(key));
    const obsolete = new Set(unused.length > 0 && this.#haveAllPassed(passed) ? unused.map(({ key }) => key) : []);
    const storedKeys = new Set(stored.map(({ key }) => key));
    // This also restores, with its comments, an entry that was dropped before a late event or another test needed it.
    const wanted = new Map([...logged.values(), ...before].map((entry) => [entry.key, entry]));
    const added = [...wanted.values()].filter(({ key }) => !storedKeys.has(key) && !obsolete.has(key));
    const dropped = stored.filter(({ key }) => obsolete.has(key));
    if (added.length + dropped.length === 0) return undefined;

    changeEntries(this.#file, added, dropped);
    const changes = [...added.map(({ key }) => `+ ${key}`), ...dropped.map(({ key }) => `- ${key}`)];
    const rows = firstOf(changes, (change) => [`  ${shorten(change)}`]);
    return [`Updated the baseline ${displayPath(this.#file)}:`, ...rows].join("\n");
  }

  get #file(): string {
    return baselinePathOf(this.#runner.file);
  }

  #runsFrom(before: readonly StoredEntry[]): Runs {
    const { name, id } = this.#runner;
    const key = JSON.stringify([this.#file, name]);
    // Without an id, a retry cannot be told from another run, so each test stands alone.
    this.#runs ??= (id !== undefined && runsByName.get(key)) || { before, logged: new Map(), passed: new Map() };
    if (id !== undefined) runsByName.set(key, this.#runs);
    return this.#runs;
  }

  #haveAllPassed(passed: Runs["passed"]): boolean {
    const runner = this.#runner;
    if (![...passed.values()].every(Boolean)) return false;
    // Nobody knows whether a run had all the files, so hooks that belong to no file keep their entries.
    if (runner.outside) return runner.file !== undefined && runner.outside.hasPassedAll();
    return passed.size >= (runner.countNamesakes?.() ?? 1);
  }
}
