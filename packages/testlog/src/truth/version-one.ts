import type { PlainValue } from "@slf4t/api/spi";
import { jsonOf } from "@slf4t/equality/internal";
import { eventNotes, writtenEvent } from "@slf4t/recording/internal";
import { isObject, kindOfValue, readProperty } from "@slf4t/values";
import type { LoggedLine, Row } from "./align.js";
import type { TruthFile } from "./truth-file.js";
import { type Body, lineOfValues } from "./truth-line.js";
import { versionOneText, withStoredErrors } from "./version-one-text.js";

// A file of version 1 was written when values had less detail. What has been added since is taken out of the log
// before the two are compared, and nothing else is: what is now hidden stays hidden, so a leak in the file fails.

const ERROR_PARTS = ["name", "message", "stack", "cause", "errors"];

/** Whether this line means the same in both versions, so that the file needs no version mark. */
export function readsAlikeInBothVersions({ body, event }: LoggedLine): boolean {
  return (
    !eventNotes.get(event)?.texts &&
    Object.values(body).every((value) => !isObject(value) && !/[[{]/.test(String(value)))
  );
}

/** `logged`, with the lines that differ in `rows` as version 1 wrote them. Nothing if none differs. */
export function asVersionOne(
  logged: readonly LoggedLine[],
  rows: readonly Row[],
  file: TruthFile,
): LoggedLine[] | undefined {
  const differing = new Set(
    rows.flatMap((row) => (row.logged && !row.agrees && hasChanged(row.logged) ? row.logged : [])),
  );
  return differing.size > 0
    ? logged.map((line) => (differing.has(line) ? lineOfVersionOne(line, file) : line))
    : undefined;
}

function hasChanged(line: LoggedLine): boolean {
  return Object.values(line.body).some(isObject) || eventNotes.has(line.event);
}

function lineOfVersionOne(line: LoggedLine, file: TruthFile): LoggedLine {
  const { event } = line;
  const notes = eventNotes.get(event);
  // There were no streams then.
  if (notes?.line) return line;
  const reformat = (text: string): string => {
    const source = notes?.texts?.get(text);
    if (!source || file.text.includes(JSON.stringify(text))) return text;
    return withStoredErrors(versionOneText(source, text), () => file.lines.flatMap(({ body }) => stringsIn(body)));
  };
  const { logger, message, fields } = writtenEvent(event);
  const older = [...fields].map(([key, plain]): [string, PlainValue] => [
    key,
    withLessDetail(event.fields.get(key), plain as PlainValue, reformat),
  ]);
  return { ...line, ...lineOfValues(event.level, logger, reformat(message), older, () => true) };
}

function stringsIn(value: PlainValue): string[] {
  return isObject(value) ? Object.values(value).flatMap(stringsIn) : typeof value === "string" ? [value] : [];
}

/** `plain`, which is how `value` is written, less what version 1 did not write of it. */
function withLessDetail(value: unknown, plain: PlainValue, reformat: (text: string) => string): PlainValue {
  if (typeof plain === "string" && !isObject(value)) return reformat(plain);
  if (!isObject(value)) return plain;
  const inner = (item: unknown, written: PlainValue): PlainValue => withLessDetail(item, written, reformat);
  const byKey = (read: (key: string) => unknown, keys = Object.keys(plain as Body)): PlainValue =>
    Object.fromEntries(keys.map((key) => [key, inner(read(key), (plain as Body)[key] as PlainValue)]));
  try {
    const kind = kindOfValue(value);
    const json = kind === "Error" ? undefined : jsonOf(value);
    if (json !== undefined) return inner(json, plain);
    if (kind === "opaque") return `[${Object.getPrototypeOf(value)?.constructor?.name || "Object"}]`;
    if (!isObject(plain)) return plain;
    if (Array.isArray(plain)) {
      if (kind === "Object") return {};
      const items = [...(value as Iterable<unknown>)];
      return plain.map((written, at) => inner(items[at], written));
    }
    if (kind === "Map") return byKey((key) => (value as Map<string, unknown>).get(key));
    const read = (key: string): unknown => readProperty(value, key);
    if (kind !== "Error" && kind !== "Object") return byKey(read);
    const known = [...(kind === "Error" ? ERROR_PARTS : []), ...Object.keys(value)].filter(
      (key) => read(key) !== undefined,
    );
    return byKey(
      read,
      Object.keys(plain).filter((key) => known.includes(key)),
    );
  } catch {
    return plain;
  }
}
