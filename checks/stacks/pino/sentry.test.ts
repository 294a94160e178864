import { ecsFormat } from "@elastic/ecs-pino-format";
import * as Sentry from "@sentry/node";
import { PinoProvider } from "@slf4t/pino";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PINOS } from "./pinos.js";

const events = [];

beforeAll(() => {
  const send = async ([, items]) => {
    for (const [{ type }, event] of items) if (type === "event") events.push(event);
    return {};
  };
  Sentry.init({
    dsn: "http://key@127.0.0.1/1",
    transport: () => ({ send, flush: async () => true }),
    defaultIntegrations: false,
    integrations: [
      Sentry.pinoIntegration({ error: { levels: ["error"] } }),
      Sentry.linkedErrorsIntegration(),
      Sentry.extraErrorDataIntegration(),
    ],
  });
});
afterAll(() => Sentry.close());

function chargeCard() {
  const cause = new RangeError("no account for hunter2");
  return Object.assign(new TypeError("charge with hunter2 failed", { cause }), { token: "hunter2", code: "E_CARD" });
}

describe.each(PINOS)("pino %s", (_, pino) => {
  async function report(pinoOptions, options, error = chargeCard()) {
    const lines = [];
    const logger = pino({ timestamp: false, ...pinoOptions }, { write: (line) => lines.push(JSON.parse(line)) });
    events.length = 0;
    new PinoProvider(logger, options).getLogger("shop").error(error, { orderId: 17 });
    await Sentry.flush();
    expect(events).toHaveLength(1);
    return { line: lines[0], event: events[0], exceptions: events[0].exception.values };
  }

  test("Sentry gets a simple error with its name and stack, and the line is pino's usual one", async () => {
    const error = new TypeError("boom");
    const { line, event, exceptions } = await report({}, {}, error);
    expect(exceptions).toMatchObject([{ type: "TypeError", value: "boom" }]);
    expect(exceptions[0].stacktrace.frames.at(-1).filename).toContain("sentry.test.ts");
    expect(event.contexts.pino).toMatchObject({ logger: "shop", orderId: 17 });
    expect(line.err).toEqual({ type: "TypeError", name: "TypeError", message: "boom", stack: error.stack });
  });

  const redact = ["token"];
  test.each([
    ["the provider's redact", {}, { redact }],
    ["pino's redact", { redact: ["err.token"] }, {}],
    ["a wildcard in pino's redact", { redact: { paths: ["*.token"], remove: true } }, {}],
    ["a mixin", { mixin: () => ({ region: "eu" }), redact: ["err.token"] }, {}],
    ["another key for errors", { errorKey: "failure", redact: ["failure.token"] }, {}],
    ["Elastic's format", ecsFormat(), { redact }],
  ])("with %s, Sentry gets a redacted Error with its name, stack and cause", async (_, pinoOptions, options) => {
    const { line, event, exceptions } = await report(pinoOptions, options);
    expect(exceptions).toMatchObject([
      { type: "RangeError", value: "no account for [Redacted]" },
      { type: "TypeError", value: "charge with [Redacted] failed" },
    ]);
    for (const { stacktrace } of exceptions) expect(stacktrace.frames.at(-1).function).toBe("chargeCard");
    expect(event.contexts.TypeError.code).toBe("E_CARD");
    expect(JSON.stringify([line, event])).not.toContain("hunter2");
  });

  test("Sentry gets only what a serializer leaves of the error", async () => {
    const serializers = {
      err: ({ name, stack }) => ({ type: name, message: "hidden", stack: stack.split("failed")[1] }),
    };
    const { exceptions } = await report({ serializers });
    expect(exceptions).toMatchObject([{ type: "TypeError", value: "hidden" }]);
  });
});
