import { builtinModule } from "@slf4t/runtime";

function required<Module>(id: string): Module {
  const found = builtinModule<Module>(id);
  if (found) return found;
  throw new Error("Truth files and baselines need a file system, which this runtime does not have.");
}

export const fs = (): typeof import("node:fs") => required("fs");
export const path = (): typeof import("node:path") => required("path");
export const url = (): typeof import("node:url") => required("url");
export const crypto = (): typeof import("node:crypto") => required("crypto");
export const util = (): typeof import("node:util") => required("util");
