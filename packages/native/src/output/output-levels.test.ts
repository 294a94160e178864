import { setLevel, withProvider } from "@slf4t/api";
import { withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";

/** A provider with an output for each of `levels`, and the messages that each has got. */
function withOutputs(levels, options) {
  const texts = levels.map(() => "");
  const outputs = levels.map((level, at) => ({ level, output: { write: (line) => (texts[at] += line) } }));
  const provider = new NativeProvider({ outputs, format: (event) => event.message, ...options });
  return { provider, read: () => texts.map((text) => text.trim().replaceAll("\n", " ")) };
}

function failInBacklog(provider) {
  const log = provider.getLogger("shop");
  withBacklog({ level: "trace" }, () => {
    log.trace("held");
    log.error("failed");
  });
}

test.each([
  [["info"], {}, ["held failed"]],
  [["info", "info", "error"], {}, ["held failed", "held failed", "failed"]],
  [[undefined, "error"], {}, ["held failed", "failed"]],
  [[undefined, "debug"], {}, ["failed", "held failed"]],
  [["info", "error"], { levels: { shop: "error" } }, ["held failed", "failed"]],
])("of outputs with the levels %j, the most verbose get a backlog's events (%j)", (levels, options, wanted) => {
  const warnings = consoleErrors();
  const { provider, read } = withOutputs(levels, options);
  failInBacklog(provider);
  expect([read(), warnings]).toEqual([wanted, []]);
});

test("if every output is stricter than the logger, a backlog's events give one warning", () => {
  const warnings = consoleErrors();
  const { provider, read } = withOutputs(["warn", "error"]);
  provider.getLogger("shop").info("filtered as usual");
  expect(warnings).toEqual([]);
  failInBacklog(provider);
  failInBacklog(provider);
  expect(read()).toEqual(["failed failed", "failed failed"]);
  expect(warnings).toEqual([expect.stringContaining("every output has a higher level than their logger")]);
});

test("beside a verbose output, one with no level follows the levels that are set", () => {
  const { provider, read } = withOutputs([undefined, "debug", "warn"], { levels: { db: "debug" } });
  const shop = provider.getLogger("shop");
  provider.getLogger("db").debug("db");
  shop.debug("before");
  withProvider(provider, () => setLevel("shop", "debug"));
  shop.debug("during");
  withProvider(provider, () => setLevel("shop", null));
  shop.debug("after");
  expect(read()).toEqual(["db during", "db before during after", ""]);
});
