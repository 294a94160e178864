import { execFile } from "node:child_process";
import { createReadStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { levelName } from "@slf4t/api";
import { logRequests } from "@slf4t/http";
import { hookGlobally } from "@slf4t/recording";
import express from "express";
import { expect, test } from "vitest";
import { tempFolder } from "#testing/temp-folder";
import { Project } from "../../project.js";
import { portOf } from "./serve.js";

test("curl, which disconnects once it has content-length bytes, has not aborted a piped file", async () => {
  using logs = hookGlobally();
  const folder = tempFolder();
  const file = join(folder, "report");
  writeFileSync(file, Buffer.alloc(100_000));
  const app = express()
    .use(logRequests())
    .get("/:n", (_, response) => void createReadStream(file).pipe(response.set("content-length", "100000")));
  const port = await portOf(app.listen(0, "127.0.0.1"));

  for (let n = 0; n < 100; n++) {
    const url = `http://127.0.0.1:${port}/${n}`;
    await promisify(execFile)("curl", ["--silent", "--fail", "--noproxy", "*", "--output", join(folder, "copy"), url]);
    await logs.waitFor({ fields: { path: `/${n}` } }, { timeout: 30_000 });
  }

  expect(logs.getAll().map(({ level }) => levelName(level))).toEqual(Array(100).fill("INFO"));
});

test("logRequests works under Jest's jsdom environment", async () => {
  const project = new Project().addBuilt().linkFrom(import.meta.dirname, "jest", "jest-environment-jsdom");
  project.write({
    "server.test.cjs": `
      const { createServer, get } = require("node:http");
      const { log } = require("slf4t");
      const { logRequests } = require("slf4t/http");
      const { hookGlobally } = require("slf4t/recording");

      test("a request is logged", async () => {
        expect([typeof document, typeof TextEncoder]).toEqual(["object", "undefined"]);
        const logs = hookGlobally();
        const requests = logRequests({ backlog: "debug" });
        const server = createServer((request, response) =>
          requests(request, response, async () => {
            await null;
            log.debug("held");
            response.writeHead(500, { "content-length": 2 }).write("no");
            response.end();
          }),
        );
        await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
        const options = { host: "127.0.0.1", port: server.address().port, agent: false };
        const response = await new Promise((resolve) => get(options, resolve));
        const requestId = response.resume().headers["x-request-id"];
        await new Promise((resolve) => server.close(resolve));

        expect(requestId).toMatch(/^[\\da-f-]{36}$/);
        await logs.waitFor({ message: "request" });
        logs.assertSequence([
          { message: "held", fields: { requestId } },
          { message: "request", level: "error", fields: { requestId, status: 500 } },
        ]);
      });`,
  });
  const flags = ["--env", "jsdom", "--testMatch", "**/*.test.cjs", "--runInBand", "--testTimeout", "60000"];
  const { code, stderr } = await project.node(["node_modules/jest/bin/jest.js", ...flags]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining("1 passed, 1 total") });
});
