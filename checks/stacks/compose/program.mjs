// Builds the providers of a plan, logs its steps, and ends as it says. Each backend writes a file of its own.
import { openSync, writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { flush, getLogger, setProvider } from "slf4t";
import { tee, throttle, withBacklog } from "slf4t/compose";

const plan = JSON.parse(process.argv[2]);

async function overPino(create) {
  const [{ PinoProvider }, { pino }] = await Promise.all([import("slf4t/pino"), import("pino")]);
  return new PinoProvider(create(pino));
}

async function native(options) {
  const { NativeProvider } = await import("slf4t/native");
  return new NativeProvider({ format: "json", ...options });
}

const BACKENDS = {
  native: (level, fd) => native({ level, output: fd }),
  "buffered native": (level, fd) => native({ level, output: fd, buffered: true }),
  "native with an output's level": (level, fd) => native({ level, outputs: [{ output: fd, level }] }),
  "plain pino": (level) => overPino((pino) => pino({ level })),
  "buffered pino": (level, fd) =>
    overPino((pino) => pino({ level }, pino.destination({ fd, sync: false, minLength: 4096 }))),
  "pino's multistream": (level, fd) =>
    overPino((pino) => pino({ level }, pino.multistream([{ level, stream: pino.destination(fd) }]))),
  async OpenTelemetry(level, fd) {
    const [{ OtelProvider }, { LoggerProvider }] = await Promise.all([
      import("slf4t/otel"),
      import("@opentelemetry/sdk-logs"),
    ]);
    const onEmit = ({ body, attributes }) => writeSync(fd, `${JSON.stringify({ message: body, ...attributes })}\n`);
    const processor = { onEmit, forceFlush: async () => {}, shutdown: async () => {} };
    return new OtelProvider({ level, loggerProvider: new LoggerProvider({ processors: [processor] }) });
  },
};

const throttled = (provider, limits) => limits.reduce((inner, limit) => throttle(inner, limit), provider);

const members = [];
for (const [at, { kind, level, throttles }] of plan.backends.entries()) {
  members.push(throttled(await BACKENDS[kind](level, openSync(`${process.argv[3]}-${at}.log`, "w")), throttles));
}
setProvider(throttled(members.length > 1 ? tee(...members) : members[0], plan.throttles));

function logAll(bursts) {
  for (const { logger, level, message, count } of bursts) {
    for (let at = 0; at < count; at++) getLogger(logger)[level](message, { at });
  }
}

function run({ bursts, backlog }) {
  if (!backlog) return logAll(bursts);
  try {
    withBacklog({ maxEvents: backlog.maxEvents, trigger: "fatal" }, () => {
      logAll(bursts);
      if (backlog.fails) throw new Error("failed");
    });
  } catch {}
}

function onSignal(handler) {
  const alive = setInterval(() => {}, 1000);
  process.on("SIGTERM", () => handler(clearInterval(alive)));
  process.kill(process.pid, "SIGTERM");
}

const crash = () =>
  setTimeout(() => {
    throw new Error("crash");
  });
const reject = () => void Promise.reject(new Error("crash"));
const hooked = (end) => async () => end((await import("slf4t/bridge")).hookUncaughtErrors());

const ENDINGS = {
  "a normal end": () => {},
  "process.exit": () => process.exit(3),
  "an uncaught error": crash,
  "an unhandled rejection": reject,
  "a signal whose handler exits": () => onSignal(() => process.exit(4)),
  "a signal whose handler flushes": () => onSignal(() => flush().then(() => process.exit(5))),
  "an uncaught error under hookUncaughtErrors": hooked(crash),
  "a rejection under hookUncaughtErrors": hooked(reject),
};

for (const step of plan.steps) {
  run(step);
  if (step.pause) await setImmediate();
}
if (plan.atExit) process[plan.atExit.listen]("exit", () => run(plan.atExit.step));
await ENDINGS[plan.ending]();
