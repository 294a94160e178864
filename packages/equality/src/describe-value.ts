import {
  bytesOf,
  isDeferred,
  isObject,
  type Kind,
  readProperty,
  summarizeBytes,
  threw,
  typeNameOf,
} from "@slf4t/values";
import { describeMatcher, isMatcher } from "./foreign-matchers.js";
import { comparedKeys, jsonOf, shapeOf, unbox } from "./shape.js";

/** Characters that do not show, or that pass for a plain space. */
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** Text in quotes, with everything escaped that would not show. */
export function quote(text: string): string {
  return showUnseen(JSON.stringify(text));
}

function showUnseen(text: string): string {
  return text.replace(UNSEEN, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A key as it stands in an object literal. */
export function describeKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${showUnseen(String(key))}]`;
  return /^[A-Za-z_$][\w$]{0,119}$/.test(key) ? key : describeValue(key);
}

/** A value on one line that shows its type, for a report. It is folded with `…` at about `width` characters. */
export function describeValue(value: unknown, width = 120): string {
  let room = width;
  const ancestors: object[] = [];

  const spend = (text: string): string => {
    room -= text.length + 2;
    return text;
  };

  const list = <Item>(items: Iterable<Item>, count: number, showItem: (item: Item) => string): string[] => {
    const shown: string[] = [];
    for (const item of items) {
      if (room <= 0) return [...shown, `… ${count - shown.length} more`];
      shown.push(showItem(item));
    }
    return shown;
  };

  const braces = (head: string, parts: string[]): string =>
    `${head}${head && " "}${parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}"}`;

  const showObject = (object: object, kind: Kind): string => {
    const type = Object.getPrototypeOf(object) ? showUnseen(typeNameOf(object)) : "[null prototype]";
    const keys = kind === "opaque" ? [] : comparedKeys(object, kind);
    const properties = (names: (string | symbol)[]): string[] =>
      list(names, names.length, (key) => `${spend(describeKey(key))}: ${show(readProperty(object, key))}`);
    room -= 4;
    switch (kind) {
      case "Array": {
        const array = object as unknown[];
        const items = list(array.keys(), array.length, (at) =>
          at in array ? show(readProperty(array, at)) : spend("<hole>"),
        );
        const named = properties(keys.filter((key) => !isIndex(key)));
        return `${type === "Array" ? "" : `${type} `}[${[...items, ...named].join(", ")}]`;
      }
      case "Set":
        return braces(type, list(object as Set<unknown>, (object as Set<unknown>).size, show));
      case "Map":
      case "Headers":
      case "URLSearchParams": {
        const entries = [...(object as Map<unknown, unknown>)];
        return braces(
          type,
          list(entries, entries.length, ([key, item]) => `${show(key)} => ${show(item)}`),
        );
      }
      case "Error": {
        const name = readProperty(object, "name");
        // What a toJSON leaves out may be a secret, and a report may be published.
        const json = jsonOf(object);
        const rest = keys
          .filter((key) => !isObject(json) || key in json || key === "cause")
          .filter((key) => key !== "message" && (key !== "name" || (name !== type && name !== "Error")));
        const head = `${type}(${show(readProperty(object, "message"))})`;
        return rest.length > 0 ? braces(head, properties(rest)) : head;
      }
      case "Date":
        return spend(`${type}(${(object as Date).toJSON() ?? "invalid"})`);
      case "RegExp":
        return spend(showUnseen(String(object)));
      case "URL":
        return `URL(${show(String(object))})`;
      case "boxed":
        return `${type}(${show(unbox(object))})`;
      case "bytes":
        return spend(summarizeBytes(object).replace(/]$/, bytesOf(object).length > 16 ? " …]" : "]"));
      case "opaque":
        return spend(`[${type}]`);
      default: {
        const json = jsonOf(object);
        return json !== undefined ? `${type}(${show(json)})` : braces(type === "Object" ? "" : type, properties(keys));
      }
    }
  };

  const show = (item: unknown): string => {
    const depth = ancestors.length;
    try {
      if (typeof item === "string") {
        const kept = Math.max(room, 24);
        return spend(item.length > kept + 16 ? `${quote(item.slice(0, kept))}… (${item.length} long)` : quote(item));
      }
      if (typeof item === "function") return spend(showUnseen(`[Function ${item.name || "anonymous"}]`));
      if (typeof item !== "object" || !item)
        return spend(typeof item === "bigint" ? `${item}n` : showUnseen(String(item)));
      if (isDeferred(item)) return spend("[deferred]");
      if (isMatcher(item)) return spend(describeMatcher(item, describeValue));
      if (ancestors.includes(item)) return spend("[Circular]");
      ancestors.push(item);
      return showObject(item, shapeOf(item));
    } catch (thrown) {
      return spend(threw(thrown));
    } finally {
      ancestors.length = depth;
    }
  };
  return show(value);
}

export function isIndex(key: string | symbol): boolean {
  return typeof key === "string" && /^(0|[1-9]\d{0,9})$/.test(key);
}
