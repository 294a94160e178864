import { type FileSession, startFile } from "../session/file-session.js";
import { setTestLogDefaults } from "../session/running-tests.js";
import type { TestLogOptions } from "../test-log-options.js";
import { reportError } from "./outcome-report.js";
import { vitestWorker } from "./runner-state.js";
import { reportedTestsOf, unhandledErrorTarget, type VitestTask } from "./vitest-test.js";

interface SuiteTask extends VitestTask {
  readonly id: string;
  readonly mode: string;
  readonly meta: unknown;
  result?: VitestTask["result"];
}

/** The part of vitest's runner interface that is wrapped or called. */
export interface VitestRunner {
  importFile(path: string, source: "setup" | "collect"): unknown;
  onBeforeRunSuite(suite: SuiteTask): unknown;
  onAfterRunSuite(suite: SuiteTask): unknown;
  onTaskUpdate?(tasks: unknown[], events: unknown[]): unknown;
}

const NOT_ATTACHED = [
  "slf4t/testlog/vitest is not attached to this file: its worker had imported it already, and this runner loads files",
  'in its own way. Name "slf4t/testlog/vitest" itself in setupFiles, or set isolate: true.',
].join(" ");

/**
 * Gives each of a worker's test files its session. Hooks are not enough: a worker that runs several files imports the
 * entry only once, and a file's fixtures are torn down after its last hook. So this wraps the methods of the runner.
 */
export class VitestFiles {
  readonly #addHooks: (file: FileSession) => void;
  #file: FileSession | undefined;
  #isRunByWrapper = false;
  /** The calls of `setTestLogDefaults` in the set-up of this file, and in that of the worker's first. */
  #setUpCalls: TestLogOptions[] = [];
  readonly #firstSetUpCalls = this.#setUpCalls;

  constructor(addHooks: (file: FileSession) => void) {
    this.#addHooks = addHooks;
  }

  /** Attaches to the file that vitest is collecting. False if that has been done already. */
  start(): boolean {
    const path = vitestWorker()?.filepath;
    const file = startFile({
      path: () => path,
      failRun: unhandledErrorTarget.fail,
      onDefaults: (options) => vitestWorker()?.current?.setupDuration === undefined && this.#setUpCalls.push(options),
    });
    if (!file) return false;
    this.#file = file;
    this.#addHooks(file);
    return true;
  }

  /** For the file's last hook. It ends the file if a custom runner bypasses the wrapped methods. */
  endInHook(): void {
    const failure = this.#isRunByWrapper ? undefined : this.#end();
    if (failure) throw reportError("TestLogError", failure);
  }

  wrap(prototype: VitestRunner): void {
    const { importFile, onBeforeRunSuite, onAfterRunSuite } = prototype;
    const files = this;
    prototype.importFile = function (path, source) {
      files.start();
      if (source === "collect") files.#restoreDefaults();
      return importFile.call(this, path, source);
    };
    prototype.onBeforeRunSuite = async function (suite) {
      await onBeforeRunSuite.call(this, suite);
      if (!("filepath" in suite)) return;
      files.#isRunByWrapper = true;
      if (!files.#file) failSuite(suite, NOT_ATTACHED);
      // vitest calls nothing more for a file that is skipped or has failed to load.
      else if (suite.mode !== "run" || suite.result?.state === "fail") failSuite(suite, files.#end(suite));
    };
    prototype.onAfterRunSuite = async function (suite) {
      const failure = "filepath" in suite ? files.#end(suite) : undefined;
      failSuite(suite, failure);
      // Before version 4, vitest has sent the result by now.
      if (failure) await this.onTaskUpdate?.([[suite.id, suite.result, suite.meta]], []);
      await onAfterRunSuite.call(this, suite);
    };
  }

  /** vitest runs a set-up file again for each test file, but not the modules that it imports. */
  #restoreDefaults(): void {
    if (this.#setUpCalls.length >= this.#firstSetUpCalls.length) return;
    for (const options of [{}, ...this.#firstSetUpCalls]) setTestLogDefaults(options);
  }

  #end(task?: VitestTask): string | undefined {
    const file = this.#file;
    this.#file = undefined;
    this.#isRunByWrapper = false;
    this.#setUpCalls = [];
    return file?.end(task && reportedTestsOf(task));
  }
}

function failSuite(suite: SuiteTask, failure: string | undefined): void {
  if (!failure) return;
  // A plain object, as vitest keeps errors for sending to its main process.
  const { name, message, stack } = reportError("TestLogError", failure);
  const errors = [...(suite.result?.errors ?? []), { name, message, stack }];
  suite.result = Object.assign(suite.result ?? {}, { state: "fail", errors });
}
