import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import * as http2 from "node:http2";
import { connect } from "node:net";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { levelName, log } from "@slf4t/api";
import { logRequests } from "@slf4t/http";
import { hookGlobally } from "@slf4t/recording";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { listen, open, serve } from "#testing/http-server";
import { tempFolder } from "#testing/temp-folder";
import { fail } from "#testing/values";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const lines = () => logs.getAll().map(({ level, message }) => `${levelName(level)} ${message}`);
const waitFor = async (message) => (await logs.waitFor({ message }, { timeout: 30_000 })).fields.toObject();

describe("a client that disconnects before the server calls end", () => {
  /** Reads `length` bytes of the body, and closes the connection. */
  async function download(port, length) {
    const [response] = await once(open(port).end(), "response");
    let received = 0;
    const { socket } = response;
    response
      .on("error", () => {})
      .on("data", (chunk) => {
        received += chunk.length;
        if (received >= length) socket.destroy();
      });
  }

  test.each([
    ["buffers", 2 ** 21, (response) => [1, 2].map(() => response.write(Buffer.alloc(2 ** 20)))],
    ["text that is not ASCII", 6, (response) => response.write("äöü")],
    ["text in another encoding", 2, (response) => response.write("abcd", "hex")],
  ])("has not aborted if it has content-length bytes, written as %s", async (_, length, write) => {
    await download(await serve((_, response) => write(response.writeHead(200, { "Content-Length": length }))), length);
    expect(await waitFor("request")).not.toHaveProperty("aborted");
    expect(lines()).toEqual(["INFO request"]);
  });

  test.each([
    ["one byte is missing", 5, (response) => response.write("abcdabcd", "hex")],
    ["all was written, but not yet sent", 2 ** 25, (response) => response.write(Buffer.alloc(2 ** 25))],
    ["there is no content-length", undefined, (response) => response.write("abcd")],
  ])("has aborted if %s", async (_, length, write) => {
    await download(
      await serve((_, response) => write(length ? response.setHeader("content-length", length) : response)),
      4,
    );
    expect([await waitFor("request"), lines()]).toMatchObject([{ aborted: true, status: 200 }, ["WARN request"]]);
  });

  test("makes a pipeline reject, which is no failure once the body is sent", async () => {
    const requests = logRequests({ backlog: "debug" });
    const port = await listen((request, response) => {
      const source = new PassThrough();
      source.write("abcd");
      const send = () => log.debug("held") ?? pipeline(source, response.setHeader("content-length", 4));
      requests(request, response, send).catch(({ code }) => log.info(code));
    });
    await download(port, 4);
    await waitFor("ERR_STREAM_PREMATURE_CLOSE");
    expect(await waitFor("request")).not.toHaveProperty("error");
    expect(lines()).toEqual(["INFO request", "INFO ERR_STREAM_PREMATURE_CLOSE"]);
  });

  test("still gets its write callbacks called", async () => {
    const port = await serve((_, response) => {
      response.setHeader("content-length", 2);
      response.write("a", () => response.write("b", "utf8", () => log.info("written")));
    });
    await download(port, 2);
    await waitFor("request");
    expect(lines()).toEqual(["INFO written", "INFO request"]);
  });
});

describe("HTTP/2", () => {
  const SIZE = 2 ** 22;
  const SENDERS = {
    end: (response) => response.writeHead(203).end(Buffer.alloc(SIZE)),
    pipe: (response, file) => createReadStream(file).pipe(response.writeHead(203)),
    respondWithFile: (response, file) => response.stream.respondWithFile(file, { ":status": 203 }),
  };

  async function request(send, method = "GET") {
    const file = join(tempFolder(), "download");
    writeFileSync(file, Buffer.alloc(SIZE));
    const requests = logRequests();
    const listener = (request, response) => requests(request, response, () => void send(response, file));
    const socket = connect(await listen(listener, http2.createServer), "127.0.0.1");
    const client = http2.connect("http://127.0.0.1", { createConnection: () => socket }).on("error", () => {});
    onTestFinished(() => client.destroy());
    return { socket, stream: client.request({ ":method": method }).on("error", () => {}) };
  }

  describe.each(Object.entries(SENDERS))("with %s", (_, send) => {
    test("a complete download is logged at Info, with its status", async () => {
      expect((await buffer((await request(send)).stream)).length).toBe(SIZE);
      expect([await waitFor("request"), lines()]).toMatchObject([{ status: 203 }, ["INFO request"]]);
    });

    test.each([
      ["cancels it", ({ stream }) => stream.close(http2.constants.NGHTTP2_CANCEL)],
      ["resets it with an error", ({ stream }) => stream.close(http2.constants.NGHTTP2_INTERNAL_ERROR)],
      ["loses its connection", ({ socket }) => socket.resetAndDestroy()],
    ])("a download whose client %s is aborted", async (_, leave) => {
      const client = await request(send);
      await once(client.stream, "readable");
      leave(client);
      expect([await waitFor("request"), lines()]).toMatchObject([{ status: 203, aborted: true }, ["WARN request"]]);
    });
  });

  test.each(["end", "pipe"])("HEAD with a body from %s is logged once", async (name) => {
    await buffer((await request(SENDERS[name], "HEAD")).stream);
    expect(await waitFor("request")).toMatchObject({ method: "HEAD", status: 203 });
    await setTimeout(5);
    expect(lines()).toEqual(["INFO request"]);
  });

  test("a HEAD request that is cancelled before its response is aborted", async () => {
    const { stream } = await request(() => log.info("waiting"), "HEAD");
    await waitFor("waiting");
    stream.close(http2.constants.NGHTTP2_CANCEL);
    expect([await waitFor("request"), lines()]).toMatchObject([{ aborted: true }, ["INFO waiting", "WARN request"]]);
  });

  test("a body that fails halfway is the server's error, and no abort", async () => {
    async function* chunks() {
      yield "a";
      fail(await setTimeout(2));
    }
    await request((response) => pipeline(chunks, response).catch(() => {}));
    const last = await waitFor("request");
    expect([last.error.message, last.aborted, lines()]).toEqual(["no", undefined, ["ERROR request"]]);
  });
});
