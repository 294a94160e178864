import { log, withProvider } from "@slf4t/api";
import { withBacklog } from "@slf4t/compose";
import { ConsoleProvider } from "@slf4t/console";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider, pinoDestination } from "@slf4t/pino";
import { hookGlobally } from "@slf4t/recording";
import pino from "pino";
import { expect, onTestFinished, test, vi } from "vitest";

const inner = Object.assign(new TypeError("inner"), { code: "E_INNER" });
const error = new AggregateError([inner, new RangeError("second")], "all failed", { cause: new Error("why") });
error.attempts = 3;

/** The error of the first event that `use` gets into a recorder. */
function recorded(use) {
  using logs = hookGlobally();
  use(logs);
  return logs.getAll()[0].error;
}

const logThrough = (provider) => provider.getRootLogger().error("m", error);

const ROUTES = {
  "a recorder": () => recorded(() => log.error("m", error)),
  "a backlog": () =>
    recorded(() =>
      withBacklog({}, () => {
        log.debug("m", error);
        log.error("flush");
      }),
    ),
  "a stream of native's lines": () => recorded((logs) => logThrough(new NativeProvider({ output: logs.stream() }))),
  "a stream of pino's lines": () => recorded((logs) => logThrough(new PinoProvider(pino({}, logs.stream())))),
  pinoDestination: () => recorded(() => logThrough(new PinoProvider(pino({}, pinoDestination())))),
  "the console": () => {
    const spy = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => spy.mockRestore());
    withProvider(new ConsoleProvider(), () => log.error("m", error));
    return spy.mock.calls[0].at(-1);
  },
};

function partsOf(value) {
  const { name, message, stack, cause, errors } = value;
  return {
    builtInClass: [AggregateError, TypeError, RangeError, Error].find((each) => value instanceof each),
    texts: [name, message, stack],
    enumerable: { ...value },
    cause: cause && partsOf(cause),
    errors: errors?.map(partsOf),
  };
}

test.each(Object.entries(ROUTES))("an AggregateError comes back the same through %s", (_, route) => {
  const result = route();
  expect(result).not.toBe(error);
  expect(partsOf(result)).toEqual(partsOf(error));
});
