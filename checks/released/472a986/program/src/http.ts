import { once } from "node:events";
import { createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { getLogger, log } from "slf4t";
import { logFetch, logRequests, type NodeRequest, type RequestLogger, type RequestOptions } from "slf4t/http";
import { report } from "./report.js";

export async function useHttp(): Promise<void> {
  const headers = { "x-request-id": "r-1" };
  const options: RequestOptions<NodeRequest> = {
    logger: getLogger("http"),
    ignore: (request) => request.url === "/health",
    fields: (request) => ({ agent: request.headers["user-agent"] }),
    backlog: "debug",
  };
  const requests: RequestLogger = logRequests(options);
  const server = createServer((request, response) =>
    requests(request, response, () => {
      log.debug("held");
      requests.errors(new Error("boom"), request, response, () => response.writeHead(500).end());
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const request = get({ host: "127.0.0.1", port, path: "/orders?token=t", headers: { ...headers, "user-agent": "a" } });
  const [answer] = await once(request, "response");
  await once(answer.resume(), "end");
  await once(server.close(), "close");
  report("answer", [answer.statusCode, answer.headers["x-request-id"]]);

  const handler = logFetch(async (_: Request, status: number) => {
    log.info("inside");
    return new Response(null, { status });
  });
  const response = await handler(new Request("http://shop.test/cart", { method: "POST", headers }), 404);
  report("answer", [response.status, response.headers.get("x-request-id")]);
}
