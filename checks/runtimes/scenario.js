// What every runtime must be able to do. It logs one line, whose fields are the results.
import "slf4t/native/register";
import { getLoggerForCurrentModule, lazy, withContext } from "slf4t";
import { hookConsole } from "slf4t/bridge";
import { contractCases, parseJsonLine, redactionCases } from "slf4t/contract";
import { NativeProvider } from "slf4t/native";
import { hookGlobally, match } from "slf4t/recording";

const log = getLoggerForCurrentModule();

function subject({ redact }) {
  const lines = [];
  const provider = new NativeProvider({ output: { write: (line) => lines.push(line) }, redact });
  return { provider, read: () => lines.map((line) => parseJsonLine(line)) };
}

const cases = await Promise.allSettled([...contractCases, ...redactionCases].map((each) => each.check(subject)));

const logs = hookGlobally();
await withContext({ scope: "kept" }, async () => {
  log.infof("%s of %d", "before", 2);
  await new Promise((resolve) => setTimeout(resolve, 1));
  log.warn("after", new Error("boom"), { list: lazy(() => [2n, new Date(0)]) });
});
const undo = hookConsole();
console.warn("from the console");
undo();
logs.unhook();

logs.assertSequence([
  { message: "before of 2", fields: { scope: "kept" } },
  { error: new Error("boom"), fields: { list: match.unordered([new Date(0), match.gt(1)]) } },
  { logger: "console", level: "warn" },
]);
const report = await logs.waitFor({ message: "afterwards" }, { timeout: 5 }).catch((failure) => failure.message);

log.info("results é😀", {
  contractFailures: cases.flatMap(({ reason }) => reason?.message ?? []),
  scopeAfterAwait: logs.get(1).fields.has("scope"),
  nameByMeta: getLoggerForCurrentModule(import.meta).name,
  nearest: /Nearest, #\d/.exec(report)[0],
});
