import { builtinModule, serverProcess } from "@slf4t/runtime";

export type StandardName = "stdout" | "stderr";

/** The libuv handle of a stream over a pipe, a socket or a terminal. */
export interface Handle {
  setBlocking(isBlocking: boolean): unknown;
}

const node = serverProcess();

/** `process.stdout` or `process.stderr` as it is now, if the runtime has it. */
export function standardStream(name: StandardName): NodeJS.WriteStream | undefined {
  try {
    return node?.[name];
  } catch {
    return undefined;
  }
}

/** Whether what is written to `stream` may go anywhere else than to the descriptor `fd`. */
export function isTakenOver(stream: NodeJS.WriteStream, fd: number): boolean {
  if ((stream as { fd?: number }).fd !== fd) return true;
  // Bun's streams come with a `write` of their own.
  return stream.write !== Object.getPrototypeOf(stream)?.write && stream.write.name !== "writeFast";
}

/** A Windows terminal takes the bytes of a descriptor for its own code page. Only the stream gives it text. */
export function needsText(fd: number): boolean {
  return node?.platform === "win32" && builtinModule<typeof import("node:tty")>("tty")?.isatty(fd) === true;
}

export function handleOf(stream: object | undefined): Handle | undefined {
  const handle = (stream as { _handle?: Partial<Handle> } | undefined)?._handle;
  return typeof handle?.setBlocking === "function" ? (handle as Handle) : undefined;
}
