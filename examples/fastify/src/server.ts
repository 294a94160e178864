import Fastify, { type FastifyBaseLogger, type FastifyInstance } from "fastify";
import { getLogger, withContext } from "slf4t";
import { asPinoLogger } from "slf4t/pino";
import { reserve } from "./stock.js";

export function createServer(): FastifyInstance {
  const loggerInstance: FastifyBaseLogger = asPinoLogger(getLogger("http"));
  const server = Fastify({ loggerInstance });

  // All that follows `done` runs inside the context.
  server.addHook("onRequest", (request, _reply, done) => {
    withContext({ reqId: request.id, tenant: request.headers["x-tenant"] }, done);
  });

  server.post<{ Body: { sku: string } }>("/reservations", async (request) => {
    await reserve(request.body.sku);
    return { reserved: request.body.sku };
  });

  return server;
}
