import { noticeOnce } from "@slf4t/api/internal/loggers";
import { isExiting } from "@slf4t/runtime";
import { type PinoInstance, type PinoLogMethod, settingKey } from "../../pino-instance.js";
import { redirect } from "./redirect.js";
import { isMultistream, isTransport, leavesOf, type Multistream, type PinoStream } from "./stream-kinds.js";

/** pino 10.4 sets this on a transport whose targets filter by level. */
const FILTERS_BY_LEVEL = Symbol.for("pino.transport.usesMultistream");

/** Gets a line through pino's streams in the two cases that would lose it: below pino's level, and at exit. */
export class PinoStreams {
  readonly #pino: PinoInstance & { readonly levelVal?: number; readonly version?: string };
  readonly #streamKey: symbol;
  readonly #warnOnce = noticeOnce();

  constructor(pino: PinoInstance) {
    this.#pino = pino;
    this.#streamKey = settingKey(pino, "stream");
  }

  /** The method to write an event with. `method` is pino's own for the level `name`. */
  methodFor({ name, method }: { readonly name: string; readonly method: PinoLogMethod }): PinoLogMethod {
    const stream: PinoStream = Reflect.get(this.#pino, this.#streamKey);
    const mayFilter = isMultistream(stream) || isTransport(stream);
    const routed = mayFilter && !this.#pino.isLevelEnabled(name) ? this.#belowLevel(name, method, stream) : method;
    return isExiting() ? writingSynchronously(routed, stream) : routed;
  }

  /** An event below pino's level, such as a backlog's, meets a second level check in these streams. */
  #belowLevel(name: string, method: PinoLogMethod, stream: PinoStream): PinoLogMethod {
    if (!isMultistream(stream)) {
      if (this.#mayFilter(stream)) {
        this.#warnOnce(
          `${name} events from a backlog or setLevel reach only the pino transport targets with level: "${name}" or lower. ` +
            "slf4t cannot see the targets' levels: if you have set that, ignore this warning.",
        );
      }
      return method;
    }
    const value = this.#pino.levels.values[name] as number;
    if (value >= stream.minLevel) return method;
    if (stream.minLevel <= Number(this.#pino.levelVal)) return redirect(method, mostVerboseOf(stream, value));
    this.#warnOnce(
      `${name} events from a backlog or setLevel are dropped, because every stream of pino.multistream has a higher ` +
        "level than pino itself. Give one stream pino's level, or a lower one.",
    );
    return method;
  }

  /** An earlier pino may not mark its transports, so any of them may filter. */
  #mayFilter(transport: PinoStream): boolean {
    const [major = 0, minor = 0] = String(this.#pino.version).split(".").map(Number);
    return FILTERS_BY_LEVEL in transport || major < 10 || (major === 10 && minor < 4);
  }
}

/** A multistream of the streams that have the lowest level, which now accept `level`. */
function mostVerboseOf(multistream: Multistream, level: number): Multistream {
  const lowest = multistream.streams.filter((entry) => entry.level === multistream.minLevel);
  return { ...multistream, streams: lowest.map((entry) => ({ ...entry, level })) };
}

/**
 * A log method for use while the process exits. pino's default destination starts an asynchronous write, which Node
 * may then cancel, so this one has written its line when it returns.
 */
function writingSynchronously(method: PinoLogMethod, stream: PinoStream): PinoLogMethod {
  return function (...args) {
    const streams = leavesOf(stream);
    const files = streams.filter((each) => typeof each.sync === "boolean" && Number(each.fd) >= 0 && !each.destroyed);
    const hasEnded = streams.some((each) => isTransport(each) && each.writableEnded);
    for (const file of files) file.sync = true;
    method.apply(this, args);
    // A line waits in the buffer if an earlier write is still in flight. Flushing also syncs the disk, which is slow.
    for (const file of files) if (file._len !== 0) file.flushSync?.();
    if (hasEnded) throw new Error("it was logged in an exit handler, after pino had closed its transport");
  };
}
