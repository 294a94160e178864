import { builtinModule, invalidOption } from "@slf4t/api/internal";
import type { OutputOptions } from "../options.js";
import { DescriptorTarget, type FileSystem, FileTarget } from "./descriptor-target.js";
import type { Target } from "./target.js";
import { WriterTarget } from "./writer-target.js";

const WANTED = '"stderr", "stdout", a path, an open file descriptor or an object with write(line)';

/** Throws where `output` is none, or cannot be opened. */
export function openTarget(output: NonNullable<OutputOptions["output"]>): Target {
  const fs = builtinModule<FileSystem>("fs");
  const standard = standardNameOf(output);
  if (standard) return openStandard(fs, standard);
  if (typeof output === "object" && typeof output.write === "function") return new WriterTarget(output);
  if (output === "" || (typeof output !== "string" && !Number.isInteger(output))) {
    throw invalidOption("output", output, WANTED);
  }
  const path = builtinModule<typeof import("node:path")>("path");
  if (!fs || !path)
    throw invalidOption("output", output, '"stderr", "stdout" or write(line), as this runtime has no files');
  if (typeof output === "string") return new FileTarget(fs, path.resolve(output));
  try {
    return new DescriptorTarget(fs, output as number, `descriptor ${output}`);
  } catch {
    throw invalidOption("output", output, WANTED);
  }
}

/** `process.stdout` and `process.stderr` count as their descriptors: as streams they may lose lines at exit. */
function standardNameOf(output: unknown): "stdout" | "stderr" | undefined {
  if (output === "stdout" || output === "stderr") return output;
  const { fd } = Object(output) as { fd?: unknown };
  if (fd === 1 && output === globalThis.process?.stdout) return "stdout";
  return fd === 2 && output === globalThis.process?.stderr ? "stderr" : undefined;
}

function openStandard(fs: FileSystem | undefined, name: "stdout" | "stderr"): Target {
  try {
    if (fs) return new DescriptorTarget(fs, name === "stdout" ? 1 : 2, name);
  } catch {
    // A program without a console, such as a Windows service, has no such descriptor.
  }
  const method = name === "stdout" ? "log" : "error";
  return new WriterTarget({ write: (line) => console[method](line.slice(0, -1)) });
}
