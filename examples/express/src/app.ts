import express, { type ErrorRequestHandler, type Express } from "express";
import { addContext } from "slf4t";
import { logRequests } from "slf4t/http";
import { adminRoutes } from "./admin.js";
import { addJob } from "./jobs.js";
import { sendConfirmation } from "./mail.js";
import { reserve } from "./stock.js";

/** Without an `adminToken` there are no admin routes. */
export function createApp({ adminToken }: { adminToken?: string } = {}): Express {
  const requests = logRequests({ backlog: "debug", ignore: ({ url }) => url === "/health" });
  const app = express();
  app.use(requests);

  app.get("/health", (_request, response) => response.send("ok"));
  if (adminToken) app.use("/admin", adminRoutes(adminToken));

  app.post("/reservations/:sku", express.json(), async (request, response) => {
    addContext({ tenant: request.get("x-tenant") });
    const reservation = await reserve(request.params.sku);
    const email = request.body?.email;
    if (typeof email === "string") addJob("confirmation", () => sendConfirmation(email, reservation.sku));
    response.json(reservation);
  });

  // `requests.errors` logs every error that reaches it at Error, so the client's mistakes are handled before it.
  app.use(handleClientError, requests.errors, handleServerError);
  return app;
}

// Body parsers mark a client's mistake with `expose`, and a bad URL is a URIError. `status` alone is not enough, as an
// error from a service that we called may have one too. The message may quote the body, so it is not logged.
const handleClientError: ErrorRequestHandler = (error, _request, response, next) => {
  const isClientError = (error.expose || error instanceof URIError) && error.status < 500;
  if (isClientError && !response.headersSent) response.sendStatus(error.status);
  else next(error);
};

// Without this, Express would print each error again, as plain text that is not redacted.
const handleServerError: ErrorRequestHandler = (_error, _request, response, _next) => {
  if (response.headersSent) response.destroy();
  else response.status(500).json({ requestId: response.get("x-request-id") });
};
