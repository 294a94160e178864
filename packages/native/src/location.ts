import type { LogEvent } from "@slf4t/api";
import { locationOfCall } from "@slf4t/api/internal/naming";
import { type Caller, uniqueEntries } from "@slf4t/api/spi";
import { builtinModule, serverProcess } from "@slf4t/runtime";

/** Adds the field `caller`, relative to the working folder. An existing `caller` is renamed to `_caller`. */
export function withLocation(event: LogEvent, caller: Caller, withFunction: boolean): LogEvent {
  const location = locationOfCall(caller);
  if (!location || location.file.startsWith("node:")) return event;
  const base = event.fields.has("caller") ? event.withAll(uniqueEntries(event.fields, ["caller"])) : event;
  const place = `${shorten(location.file)}:${location.line}`;
  const name = withFunction && functionName(location.name);
  return base.with("caller", name ? `${name} (${place})` : place);
}

/** The name in a stack frame, without V8's `[as alias]`. An anonymous function and a module's top level have none. */
function functionName(frameName = ""): string {
  return frameName.includes("<anonymous>") ? "" : frameName.replace(/ \[as .*\]$/, "");
}

function shorten(file: string): string {
  const path = builtinModule<typeof import("node:path")>("path");
  const url = builtinModule<typeof import("node:url")>("url");
  try {
    const absolute = url && file.startsWith("file:") ? url.fileURLToPath(file) : file;
    const relative = path?.isAbsolute(absolute) ? path.relative(serverProcess()?.cwd() ?? "", absolute) : absolute;
    return relative.startsWith("..") ? absolute : relative;
  } catch {
    // The working folder has been deleted.
    return file;
  }
}
