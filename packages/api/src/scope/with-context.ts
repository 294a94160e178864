import { type FieldsSource, readPairs } from "../fields/read-pairs.js";
import { checkChoice, checkOptionKeys } from "../options/check-options.js";
import { nestScope } from "./nest-scope.js";
import { scopeStorage } from "./scope-storage.js";

/** The options of `withContext`. */
interface ContextOptions {
  /** `false` starts from an empty context and outside any backlog, as a job must. The provider stays. Default true. */
  inherit?: boolean | undefined;
}

/**
 * Adds `fields` to every event inside `fn`, across `await`, and returns what `fn` does. A logger's and a call's own
 * fields win over them. In a browser the context ends at the first `await`.
 *
 * @example
 * await withContext({ requestId: "r-1" }, async () => log.info("charged"));
 * withContext({ jobId: 7 }, () => log.info("started"), { inherit: false });
 */
export function withContext<Result>(fields: FieldsSource, fn: () => Result, options?: ContextOptions): Result {
  const storage = scopeStorage();
  const current = storage.getStore();
  const outer = options === undefined || inherits(options) ? current : { route: current?.route };
  return storage.run(nestScope(outer, { pairs: readPairs(fields) }), fn);
}

function inherits(options: ContextOptions): boolean {
  checkOptionKeys(options, ["inherit"], "the options of withContext");
  return checkChoice("inherit", options.inherit ?? true, [true, false]);
}
