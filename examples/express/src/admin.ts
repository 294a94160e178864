import { createHash, timingSafeEqual } from "node:crypto";
import express, { type RequestHandler, type Router } from "express";
import { getLevel, getLoggerForCurrentModule, getLoggerNames, levelName, setLevel } from "slf4t";

const log = getLoggerForCurrentModule();

/** Reads and sets log levels in the running process, for callers that send `Authorization: Bearer <token>`. */
export function adminRoutes(token: string): Router {
  const router = express.Router().use(requireToken(token), express.json());

  router.get("/levels", (_request, response) => {
    response.json(Object.fromEntries(getLoggerNames().map((name) => [name, levelName(getLevel(name))])));
  });

  // Takes { "logger": "http", "level": "debug" }. A level of null makes the logger inherit again.
  router.put("/levels", (request, response) => {
    const { logger, level } = request.body ?? {};
    try {
      setLevel(logger, level);
    } catch (error) {
      response.status(400).json({ error: (error as Error).message });
      return;
    }
    log.warn("log level changed", { of: logger, to: level });
    response.json({ [logger]: levelName(getLevel(logger)) });
  });

  return router;
}

function requireToken(token: string): RequestHandler {
  // timingSafeEqual needs inputs of one length, so compare hashes.
  const hash = (text: string): Buffer => createHash("sha256").update(text).digest();
  const expected = hash(`Bearer ${token}`);
  return (request, response, next) => {
    if (timingSafeEqual(hash(request.get("authorization") ?? ""), expected)) next();
    else response.set("www-authenticate", "Bearer").sendStatus(401);
  };
}
