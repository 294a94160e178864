import { Level } from "@slf4t/api";
import { consoleMethodOf } from "@slf4t/api/internal/loggers";
import type { ByteBuffer } from "./byte-buffer.js";
import type { Lines, Target } from "./target.js";

/** For edge runtimes. The platform collects the console and takes a line's level from the method. */
export class ConsoleTarget implements Target {
  readonly name = "the console";
  readonly isTerminal = false;
  readonly batchSize = 0;
  readonly isStream = false;

  write(line: Lines, level: Level = Level.Info): void {
    console[consoleMethodOf(level)](line.toString().slice(0, -1));
  }

  offer(line: ByteBuffer): number {
    this.write(line);
    return line.length;
  }
}
