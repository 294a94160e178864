import { isObject, kindOf } from "../objects/kind.js";
import { propertiesOf } from "../objects/threw.js";
import { IN_ERROR } from "./credentials.js";
import { type Representation, representationOf } from "./representation.js";
import { both, forAllText, MASK, type Masking, maskText, type Redaction } from "./value-rules.js";

// An error's message often repeats its properties, such as a query's parameters. Masking only the property would leak them.

/** A shorter text would match by chance. */
const MIN_LENGTH = 4;
/** The most values that are searched in one property of an error. */
const MAX_VALUES = 200_000;
const FEW_SECRETS = 32;
const QUERY_PARAMETER = /[?&]([^\s?&#=]+)=([^\s&#"]+)/g;

/** The redaction for the properties in an error's `record`: `outer`, the built-in rules, and quotes of what those mask. */
export function insideError(outer: Redaction | undefined, record: object): Redaction {
  const redaction = both(outer, IN_ERROR);
  // An enclosing error has been searched whole, this one included.
  if (outer?.isInError) return redaction;
  const secrets = new Secrets(redaction);
  secrets.findInError(record, outer);
  if (secrets.isEmpty) return redaction;
  const withQuotes = both(
    redaction,
    forAllText((text) => secrets.mask(text)),
  );
  return Object.assign(
    (key: string | number, owner?: object) => (isClassKey(key) ? redaction : withQuotes)(key, owner),
    {
      text: withQuotes.text,
      isInError: true,
    },
  );
}

/** The texts that are masked inside one error, collected so that they can be masked wherever the error repeats them. */
export class Secrets {
  readonly #redaction: Redaction | undefined;
  #texts: Set<string> | undefined;
  /** The lengths of the texts, by their first characters. With it, a search takes one pass however many there are. */
  #lengths: Map<string, Set<number>> | undefined;
  #visited: { readonly masked: Set<object>; readonly open: Set<object> } | undefined;
  #count = 0;
  /** Set if a masked value was too large to search. Any text may then be a quote of it. */
  #isIncomplete = false;

  /** `redaction` is what a text goes through before `mask`. It may change a quote, which must still be found. */
  constructor(redaction?: Redaction) {
    this.#redaction = redaction;
  }

  get isEmpty(): boolean {
    return !this.#texts && !this.#isIncomplete;
  }

  /** Adds every text and number in `value`. Never throws. */
  add(value: unknown): void {
    this.#find(value, true, IN_ERROR);
  }

  /** Adds what `masking` or the built-in rules mask in the `record` of an error's properties. Never throws. */
  findInError(record: object, masking: Masking): void {
    for (const key in record) {
      // One huge property must not keep the others from being searched.
      this.#count = 0;
      this.#findInProperty(record, key, record[key as keyof object], masking, IN_ERROR);
    }
  }

  /** `text` with each secret masked. Secrets that overlap become one mask. */
  mask(text: string): string {
    if (this.#isIncomplete) return MASK;
    if (!this.#mayBeIn(text)) return text;
    let masked = "";
    let done = 0;
    for (let at = 0; this.#lengths && at + MIN_LENGTH <= text.length; at++) {
      for (const length of this.#lengths.get(text.slice(at, at + MIN_LENGTH)) ?? []) {
        const end = at + length;
        if (end <= done || end > text.length || !this.#texts?.has(text.slice(at, end))) continue;
        if (at >= done) masked += text.slice(done, at) + MASK;
        done = end;
      }
    }
    return masked + text.slice(done);
  }

  /** With few secrets, the runtime's own search rules a text out many times faster than the loop in `mask`. */
  #mayBeIn(text: string): boolean {
    if (!this.#texts) return false;
    if (this.#texts.size > FEW_SECRETS) return true;
    for (const secret of this.#texts) if (text.includes(secret)) return true;
    return false;
  }

  #findInProperty(record: object, key: string, value: unknown, masking: Masking, builtIn: Redaction): void {
    if (isClassKey(key)) return;
    const inner = under(masking, key, record);
    // These hold the quotes. They are secrets only if masked whole.
    if (inner !== true && (key === "message" || key === "stack")) this.#findInQuery(value, inner);
    else this.#find(value, inner, builtIn(key, record));
  }

  #find(value: unknown, masking: Masking, builtIn: Redaction | true): void {
    this.#count++;
    if (typeof value === "string") {
      if (masksWhole(value, masking) || masksWhole(value, builtIn)) this.#addText(value);
      else this.#findInQuery(value, masking);
    } else if (typeof value === "number" || typeof value === "bigint") {
      if (masking === true) this.#addText(String(value));
    } else if (isObject(value) && (builtIn !== true || masking === true)) {
      // An object that only the built-in rules mask is skipped: an HTTP agent has the host that the message is about.
      this.#findInObject(value, masking, builtIn === true ? IN_ERROR : builtIn);
    }
  }

  #findInObject(value: object, masking: Masking, builtIn: Redaction): void {
    this.#visited ??= { masked: new Set(), open: new Set() };
    const visited = masking === true ? this.#visited.masked : this.#visited.open;
    if (visited.has(value)) return;
    visited.add(value);
    try {
      const representation = representationOf(value);
      const { shape, content } = representation;
      if (shape === "error") {
        if (this.#count > MAX_VALUES) return;
        for (const [key, item] of Object.entries(content)) this.#findInProperty(content, key, item, masking, builtIn);
      } else if (shape === "replacement") this.#find(content, masking, builtIn);
      else if (shape === "leaf") {
        // A template literal prints a Date or a Buffer differently from how it is written.
        if (masking === true && isPrintable(value)) for (const text of [content, String(value)]) this.add(text);
        else this.#findInQuery(content, masking);
      } else if (shape !== "name") {
        for (const [key, item] of entriesOf(representation)) {
          if (this.#count > MAX_VALUES) {
            this.#isIncomplete ||= masking === true;
            return;
          }
          this.#find(item, under(masking, key as string, content), builtIn(key as string, content));
        }
      }
    } catch {
      // What cannot be read here could not be quoted either.
    }
  }

  /** HTTP clients put the URL into their errors. The name of a parameter in it counts as a key. */
  #findInQuery(text: unknown, masking: Masking): void {
    if (typeof masking !== "function" || typeof text !== "string" || !text.includes("?")) return;
    for (const [, name, value] of text.matchAll(QUERY_PARAMETER)) {
      if (masking(name as string) === true) this.#addText(value as string);
    }
  }

  #addText(secret: string): void {
    if (secret.length < MIN_LENGTH) return;
    for (const spelling of spellingsOf(secret)) {
      for (const text of [spelling, maskText(spelling, this.#redaction)]) {
        if (MASK.includes(text) && text !== spelling) continue;
        const start = text.slice(0, MIN_LENGTH);
        this.#texts = (this.#texts ?? new Set<string>()).add(text);
        this.#lengths ??= new Map();
        this.#lengths.set(start, (this.#lengths.get(start) ?? new Set<number>()).add(text.length));
      }
    }
  }
}

/** The name of an error's class is no secret, even if `redact` has `name` for the sake of users' names. */
export function isClassKey(key: string | number): boolean {
  return key === "name" || key === "type";
}

function under(masking: Masking, key: string | number, owner: object): Masking {
  return masking === true || masking?.(key, owner);
}

function masksWhole(text: string, masking: Masking): boolean {
  return masking === true || (text !== MASK && masking?.text?.(text) === MASK);
}

function isPrintable(leaf: object): boolean {
  return kindOf(leaf) !== "bytes" || (leaf as Uint8Array).byteLength <= MAX_VALUES;
}

function* entriesOf({ shape, content }: Representation): Iterable<[unknown, unknown]> {
  if (shape === "map") yield* content;
  else if (shape === "list") {
    let index = 0;
    for (const item of content) yield [index++, item];
  } else yield* propertiesOf(content as object);
}

/** A text as it is, in JSON, in JSON inside JSON, in an SQL string and in a URL. */
function spellingsOf(text: string): Iterable<string> {
  if (/^[\w.-]+$/.test(text)) return [text];
  const inJson = (each: string): string => JSON.stringify(each).slice(1, -1);
  // Half of a surrogate pair cannot be put into a URL.
  const inUrl = /\p{Surrogate}/u.test(text) ? text : encodeURIComponent(text);
  return new Set([text, inJson(text), inJson(inJson(text)), text.replaceAll("'", "''"), inUrl]);
}
