import { getLogger } from "slf4t";
import { asNestLogger, createLogWriter, type NestLogger } from "slf4t/bridge";
import { asPinoLogger, type PinoFacadeOptions } from "slf4t/pino";

export function useBridges(): void {
  const nest: NestLogger = asNestLogger(getLogger("nest"));
  nest.log("started", "Application");
  nest.warn({ a: 1 }, "Router");
  nest.error("failed", "Error: failed\n    at main (main.js:1:1)", "Orders");

  const options: PinoFacadeOptions<"audit"> = {
    base: { service: "shop" },
    redact: { paths: ["card"], censor: "***" },
    serializers: { user: (user) => user.id },
    mixin: () => ({ mixed: true }),
  };
  const facade = asPinoLogger(getLogger("facade"), { ...options, customLevels: { audit: 35 } });
  facade.audit({ card: 1, user: { id: 7 } }, "paid");

  const writer = createLogWriter(getLogger("child"), { json: true, fieldKeys: { message: "text" } });
  writer.write('{"level":"warn","text":"from JSON","a":1}\nplain text\n');
}
