import { createRequire } from "node:module";
import { join } from "node:path";
import { ecsFormat } from "@elastic/ecs-winston-format";
import bunyan from "bunyan";
import mongoose from "mongoose";
import pino from "pino";
import { afterAll, expect, test } from "vitest";
import winston from "winston";
import { Project } from "../../project.js";

const project = new Project(afterAll).addBuilt().link("diff");
const require = createRequire(join(project.folder, "main.js"));
const { RecordingLogger, RecordingProvider } = require("slf4t/recording");
const { TestLogProvider } = require("slf4t/testlog");

class SoldOut extends Error {}

const { format, transports } = winston;
const viaWinston = (stream, ...formats) =>
  winston.createLogger({ format: format.combine(...formats), transports: [new transports.Stream({ stream })] });

test.each([
  ["pino", (stream, err) => pino({ name: "shop" }, stream).warn({ id: 7, err }, "failed"), "shop", SoldOut],
  [
    "bunyan",
    (stream, err) =>
      bunyan.createLogger({ name: "shop", stream, serializers: bunyan.stdSerializers }).warn({ id: 7, err }, "failed"),
    "shop",
    Error,
  ],
  [
    "winston",
    (stream, { stack }) =>
      viaWinston(stream, format.timestamp(), format.colorize(), format.json()).warn("failed", { id: 7, stack }),
    "ROOT",
    Error,
  ],
  [
    "winston with ECS",
    (stream, err) => viaWinston(stream, ecsFormat()).warn("failed", { id: 7, err }),
    "ROOT",
    SoldOut,
  ],
])("what %s writes is read as its event", async (_, write, logger, type) => {
  const logs = new RecordingProvider({ strict: true });
  const before = Date.now();
  write(logs.stream(), new SoldOut("no tea"));
  await logs.waitFor({}, { timeout: 60_000 });
  const event = logs.assertLogged({
    level: "warn",
    logger,
    message: "failed",
    fields: { id: 7 },
    error: type,
    exact: true,
  });
  expect([event.error.message, event.timestamp >= before]).toEqual(["no tea", true]);
});

test.each(["epochTime", "unixTime", "isoTime"])("pino's %s is read as the time of the call", (name) => {
  const logs = new RecordingProvider();
  const before = Math.floor(Date.now() / 1000) * 1000;
  pino({ timestamp: pino.stdTimeFunctions[name] }, logs.stream()).info("m");
  expect(logs.get(0).timestamp).toBeGreaterThanOrEqual(before);
  // pino rounds its unixTime to the nearest second.
  expect(logs.get(0).timestamp).toBeLessThanOrEqual(Date.now() + (name === "unixTime" ? 500 : 0));
});

test("a Mongoose document is searched and stored as it was written at the call", () => {
  const User = mongoose.model("User", new mongoose.Schema({ name: String, password: String }, { _id: false }));
  const logs = new TestLogProvider({ log() {}, fail: expect.fail }, { truthFile: project.path("a.truth") });
  project.write({ "a.truth": 'info {"message":"saved","user":{"name":"Ann","password":"hunter2"}}' });
  const user = new User({ name: "Ann", password: "hunter2" });
  logs.getRootLogger().info("saved", { user });
  user.password = "hashed";
  expect(() => logs.assertNotLogged({ text: "hunter2" })).toThrow('fields.user.password  "hunter2"');
  logs.assertNotLogged({ text: "hashed" });
  logs.done();
});

test("what a Mongoose schema's toJSON drops is not found", () => {
  const toJSON = { transform: (_, { password, ...rest }) => rest };
  const Account = mongoose.model("Account", new mongoose.Schema({ name: String, password: String }, { toJSON }));
  const logs = new RecordingLogger();
  const account = new Account({ name: "Ann", password: "hunter2" });
  logs.info("saved", account, { account });
  expect([logs.filter({ text: "hunter2" }), logs.filter({ fields: { "account.name": "Ann" } }).length]).toEqual([
    [],
    1,
  ]);
});
