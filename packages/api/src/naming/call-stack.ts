import { withStackSettings } from "@slf4t/runtime";

/** A function on the stack. The frames above it, and its own, are left out of a capture. */
export type Caller = (...args: never[]) => unknown;

function captureStack(below: Caller | undefined): unknown {
  if (!Error.captureStackTrace) return undefined;
  const holder: { stack?: unknown } = new Error();
  Error.captureStackTrace(holder, below);
  return holder.stack;
}

/** A place in a source file. `file` is a path or a URL. */
interface SourceLocation {
  readonly file: string;
  readonly line: number;
  /** The name of the function, if the stack gives one. */
  readonly name: string | undefined;
}

function parseFirstFrame(stack: unknown): SourceLocation | undefined {
  for (const frame of typeof stack === "string" ? stack.split("\n") : []) {
    const found = /^\s+at (?:(.*?) \((.+):(\d+):\d+\)|(?:async )?(.+):(\d+):\d+)$/.exec(frame);
    if (found) return { file: (found[2] ?? found[4]) as string, line: Number(found[3] ?? found[5]), name: found[1] };
  }
  return undefined;
}

/** Where `caller` was called from, through source maps if the program has turned them on. */
export function locationOfCall(caller: Caller): SourceLocation | undefined {
  // More than one frame, to get past those of built-ins such as Array.prototype.forEach, which have no file.
  return parseFirstFrame(withStackSettings({ stackTraceLimit: 3 }, () => captureStack(caller)));
}

/** The file that called `caller`, as the runtime loaded it. With no `caller`, the file that holds this code. */
export function fileOfCall(caller?: Caller): string | undefined {
  const prepareStackTrace = (_: Error, sites: NodeJS.CallSite[]): unknown => sites;
  const stack = withStackSettings({ stackTraceLimit: 3, prepareStackTrace }, () => captureStack(caller));
  // A frozen `Error` takes no settings, and gives text.
  if (!Array.isArray(stack)) return parseFirstFrame(stack)?.file;
  return stack.map((site: NodeJS.CallSite) => site.getFileName()).find(Boolean) ?? undefined;
}
