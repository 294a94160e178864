import { once } from "node:events";
import { createServer, request as httpRequest } from "node:http";
import { text } from "node:stream/consumers";
import { logRequests } from "@slf4t/http";
import { onTestFinished } from "vitest";

export async function listen(listener, create = createServer) {
  const server = create(listener).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections?.());
  await once(server, "listening");
  return server.address().port;
}

export function serve(handler, options) {
  const requests = logRequests(options);
  return listen((request, response) => requests(request, response, () => handler(request, response)));
}

export function open(port, path = "/", options = {}) {
  return httpRequest({ host: "127.0.0.1", port, path, agent: false, ...options }).on("error", () => {});
}

export async function get(port, path, options, body) {
  const [response] = await once(open(port, path, options).end(body), "response");
  return { status: response.statusCode, id: response.headers["x-request-id"], body: await text(response) };
}
