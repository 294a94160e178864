import { invalidOption } from "@slf4t/api/internal/options";
import { builtinModule, runtimeKind } from "@slf4t/runtime";
import type { OutputOptions } from "../options.js";
import { ConsoleTarget } from "./console-target.js";
import { DescriptorTarget, type FileSystem, STAT_OPTIONS } from "./descriptor-target.js";
import { FileTarget } from "./file-target.js";
import { NonBlockingTarget } from "./non-blocking-target.js";
import { needsText, type StandardName, standardStream } from "./standard-stream.js";
import { StandardTarget } from "./standard-target.js";
import type { Target } from "./target.js";
import { WriterTarget } from "./writer-target.js";

const WANTED = '"stderr", "stdout", a path, an open file descriptor or an object with write(line)';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Throws if `output` is invalid, or cannot be opened. */
export function openTarget(output: NonNullable<OutputOptions["output"]>, isBlocking: boolean): Target {
  const fs = builtinModule<FileSystem>("fs");
  const standard = (["stdout", "stderr"] as const).find((name) => isAliasOf(name, output, fs));
  if (standard) return openStandard(fs, standard, isBlocking);
  if (typeof output === "object" && typeof output.write === "function") return new WriterTarget(output);
  if (output === "" || (typeof output !== "string" && !Number.isInteger(output))) {
    throw invalidOption("output", output, WANTED);
  }
  const path = builtinModule<typeof import("node:path")>("path");
  if (!fs || !path)
    throw invalidOption("output", output, '"stderr", "stdout" or write(line), since this runtime has no files');
  if (typeof output === "string") return new FileTarget(fs, path.resolve(output), isBlocking);
  if (!isWritable(fs, output as number)) throw invalidOption("output", output, WANTED);
  return openDescriptor(fs, output as number, `descriptor ${output}`, isBlocking);
}

/**
 * A number that was never handed to the program may well be open, as one of the runtime's own. An empty write tells.
 */
function isWritable(fs: FileSystem, descriptor: number): boolean {
  try {
    fs.fstatSync(descriptor, STAT_OPTIONS);
    fs.writeSync(descriptor, new Uint8Array(0));
    return true;
  } catch (thrown) {
    // The sink warns about a reader that has gone, or of a full disk.
    return /^E(PIPE|NOSPC|AGAIN|CONNRESET)$/.test(String((thrown as NodeJS.ErrnoException).code));
  }
}

/** `process.stdout` counts as `"stdout"`, because as a stream it may lose lines at exit. So do the paths to it. */
function isAliasOf(name: StandardName, output: unknown, fs: FileSystem | undefined): boolean {
  if (typeof output === "object") return "on" in Object(output) && output === standardStream(name);
  if (typeof output === "number") return output === DESCRIPTORS[name] && needsText(output);
  if (typeof output !== "string" || /^std(out|err)$/.test(output)) return output === name;
  return output === `/dev/${name}` || isSocketOf(DESCRIPTORS[name], output, fs);
}

/** A socket cannot be opened by a path, such as `/proc/self/fd/1` or a link to `/dev/stdout`. */
function isSocketOf(descriptor: number, path: string, fs: FileSystem | undefined): boolean {
  try {
    const [wanted, given] = [fs?.fstatSync(descriptor, STAT_OPTIONS), fs?.statSync(path, STAT_OPTIONS)];
    return !!given?.isSocket() && given.dev === wanted?.dev && given.ino === wanted.ino;
  } catch {
    return false;
  }
}

function openDescriptor(fs: FileSystem, descriptor: number, name: string, isBlocking: boolean): DescriptorTarget {
  return new (isBlocking ? DescriptorTarget : NonBlockingTarget)(fs, descriptor, name);
}

function openStandard(fs: FileSystem | undefined, name: StandardName, isBlocking: boolean): Target {
  if (runtimeKind() === "edge") return new ConsoleTarget();
  try {
    if (fs) return new StandardTarget(name, openDescriptor(fs, DESCRIPTORS[name], name, isBlocking), isBlocking);
  } catch {
    // A program without a console, such as a Windows service, has no such descriptor.
  }
  const method = name === "stdout" ? "log" : "error";
  return new WriterTarget({ write: (line) => console[method](line.slice(0, -1)) });
}
