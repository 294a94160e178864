import { log, withProvider } from "@slf4t/api";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { PinoProvider } from "@slf4t/pino";
import { describe, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { jsonLines, Project } from "../../project.js";
import { PINOS } from "../pino/pinos.js";

function memory() {
  const lines = [];
  return { lines, write: (line) => lines.push(JSON.parse(line)) };
}

const summary = (lines) => lines.map(({ level, msg }) => `${level} ${msg}`);

function failTwice(provider) {
  for (const _ of [1, 2]) {
    withProvider(provider, () =>
      withBacklog({}, () => {
        log.debug("held");
        log.error("failed");
      }),
    );
  }
}

const scrub = (text) => (typeof text === "string" ? text.replaceAll("PW", "***") : text);
const literal = (logger) => logger.info("key PW");

describe.each(PINOS)("with pino %s", (_, pino) => {
  test.each([
    ["redact on the message", { redact: ["msg"] }, literal, "[Redacted]"],
    ["redact on another messageKey", { messageKey: "text", redact: ["text"] }, literal, "[Redacted]"],
    [
      "redact on a formatted object",
      { redact: ["user.key"] },
      (logger) => logger.infof("%j", { user: { key: "PW" } }),
      '{"user":{"key":"[Redacted]"}}',
    ],
    ["a serializer for the message", { serializers: { msg: scrub } }, literal, "key ***"],
    [
      "a logMethod hook",
      {
        hooks: {
          logMethod(args, method) {
            method.apply(this, args.map(scrub));
          },
        },
      },
      literal,
      "key ***",
    ],
    [
      "a hook that drops the event",
      {
        hooks: {
          logMethod(args, method) {
            if (!args.includes("key PW")) method.apply(this, args);
          },
        },
      },
      literal,
      undefined,
    ],
    [
      "a streamWrite hook",
      { hooks: { streamWrite: (line) => line.replace(/"msg":"key \w+"/, '"msg":"key"') } },
      literal,
      "key",
    ],
    ["redact on other fields", { redact: ["password"] }, (logger) => logger.info("plain"), "plain"],
  ])("under %s, a throttle's report quotes only what pino writes", (_, options, call, throttled) => {
    const output = memory();
    const provider = throttle(tee(new PinoProvider(pino({ base: null, ...options }, output))), { first: 1 });
    for (const _ of [1, 2, 3]) call(provider.getLogger("shop"));
    provider.flush();
    const report = output.lines.at(-1);
    expect([report.dropped, report.throttled]).toEqual([2, throttled]);
    expect(output.lines.length).toBeLessThanOrEqual(2);
    expect(JSON.stringify(output.lines)).not.toContain("PW");
  });

  test.each([false, true])("a backlog goes to a multistream's most verbose streams, with dedupe %s", (dedupe) => {
    const warnings = consoleErrors();
    const [first, second, errors] = [memory(), memory(), memory()];
    const streams = [{ stream: first }, { level: "info", stream: second }, { level: "error", stream: errors }];
    failTwice(new PinoProvider(pino({}, pino.multistream(streams, { dedupe }))));
    const once = dedupe ? ["20 held"] : ["20 held", "50 failed"];
    expect([summary(first.lines), summary(second.lines)]).toEqual(Array(2).fill([...once, ...once]));
    expect([summary(errors.lines), warnings]).toEqual([["50 failed", "50 failed"], []]);
  });

  test("a stream at the backlog's level gets it alone", () => {
    const [info, debug] = [memory(), memory()];
    failTwice(new PinoProvider(pino({}, pino.multistream([{ stream: info }, { level: "debug", stream: debug }]))));
    expect([info.lines.length, debug.lines.length]).toEqual([2, 4]);
  });

  test("an event that pino's level enables still obeys the levels of the streams", () => {
    const info = memory();
    new PinoProvider(pino({ level: "debug" }, pino.multistream([{ stream: info }]))).getRootLogger().debug("m");
    expect(info.lines).toEqual([]);
  });

  test("a multistream that takes only errors gives one warning for a backlog", () => {
    const warnings = consoleErrors();
    const errors = memory();
    failTwice(new PinoProvider(pino({}, pino.multistream([{ level: "error", stream: errors }]))));
    expect(summary(errors.lines)).toEqual(["50 failed", "50 failed"]);
    expect(warnings).toEqual([expect.stringContaining("every stream of pino.multistream has a higher level")]);
  });
});

function runOverPino(options, body) {
  const project = new Project().addBuilt().link("pino");
  project.write({
    "main.js": `
      import pino from "pino";
      import { log, setProvider } from "slf4t";
      import { throttle, withBacklog } from "slf4t/compose";
      import { PinoProvider } from "slf4t/pino";
      setProvider(throttle(new PinoProvider(pino(${JSON.stringify(options)})), { first: 2, perMs: 60_000 }));
      ${body}`,
  });
  return project.node(["main.js"]);
}

const FAIL_TWICE = 'for (const _ of [1, 2]) withBacklog({}, () => log.debug("held") ?? log.error("failed"));';
const FLOOD = 'for (let at = 0; at < 5; at++) log.info("m");';
const file = (level) => ({ target: "pino/file", level });

test.each([
  ["one target", { target: "pino/file" }, 2, 0],
  ["targets at the default level", { targets: [file(), file("error")] }, 0, 1],
  ["targets of which one takes debug", { targets: [file("debug"), file("error")] }, 2, 1],
])("a backlog over a transport with %s is written, or one warning says why not", async (_, transport, held, warned) => {
  const { stdout, stderr } = await runOverPino({ transport }, FAIL_TWICE);
  expect(jsonLines(stdout).filter(({ msg }) => msg === "held")).toHaveLength(held);
  expect(stderr.split("\n").filter(Boolean)).toEqual(Array(warned).fill(expect.stringContaining('level: "debug"')));
});

test.each([
  ["plain pino", {}],
  ["a transport", { transport: { target: "pino/file" } }],
])("%s gets a throttle's count at a normal end, before the exit handlers run", async (_, options) => {
  const { stdout, stderr } = await runOverPino(
    options,
    `${FLOOD} process.prependListener("exit", () => log.info("exit"));`,
  );
  const lines = jsonLines(stdout).map(({ msg, dropped }) => dropped ?? msg);
  expect([lines.slice(0, 3), stderr]).toEqual([["m", "m", 3], expect.not.stringContaining("throttle")]);
});

test("plain pino gets the counts of drops inside an exit handler", async () => {
  const { stdout } = await runOverPino({}, `process.on("exit", () => { ${FLOOD} });`);
  expect(jsonLines(stdout).map(({ msg, dropped }) => dropped ?? msg)).toEqual(["m", "m", 1, 1, 1]);
});

test("an event that is logged after pino has closed its transport gives a warning", async () => {
  const body = 'process.once("beforeExit", () => process.on("exit", () => log.info("late")));';
  const { stderr } = await runOverPino({ transport: { target: "pino/file" } }, body);
  expect(stderr).toContain("slf4t: event lost: it was logged in an exit handler, after pino had closed its transport");
});
