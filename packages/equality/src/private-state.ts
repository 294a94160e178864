import { readProperty } from "@slf4t/values";

const NAME = String.raw`#[\p{ID_Start}_$][\p{ID_Continue}$]*`;
/** Where a class declares a private field of its instances, and where a private method or accessor. */
const FIELD_DECLARATION = new RegExp(String.raw`(?<![.\w]|static )(${NAME})(?=[ \t]*[=;}/\r\n])`, "gu");
const METHOD_DECLARATION = new RegExp(String.raw`(?<!\.|static )(${NAME})(?=\s*\()`, "gu");
const USE = new RegExp(String.raw`\.(${NAME})`, "gu");

// As TypeScript, esbuild, Babel, SWC and Oxc compile them. Methods are checked against a set with such a name.
const COMPILED_FIELD =
  /(?:__private(?:Add|Get)|[cC]lass_?[pP]rivate_?[fF]ield)(?![\w$]*\)?\([\w$]+, ?[\w$]*_(?:instances|brand)\d*\b)|\b_\w+\.set\(this,/;
const COMPILED_METHOD = /_(?:instances|brand)\d*(?:\.add\(this\)|[,)])|[cC]lass_?[pP]rivate_?[mM]ethod/;
const COMPILED_USE = /(?:Add|Get|Set|Spec)\w*\(this, ?(\w+)\b(?<!_(?:instances|brand)\d*)/g;

/** What a class and its superclasses keep private. */
interface Privacy {
  readonly hasFields: boolean;
  readonly hasMethods: boolean;
}

const NONE: Privacy = { hasFields: false, hasMethods: false };
const privacies = new WeakMap<object, Privacy>();

export function sourceOfClass(prototype: object | null): string {
  const type = prototype && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof type === "function" ? Function.prototype.toString.call(type) : "";
}

function namesIn(source: string, expression: RegExp): string[] {
  return [...source.matchAll(expression)].map(([, name]) => name as string);
}

/** A name counts if the class both declares and uses it, which text in a string or a comment does not. */
function declaredAndUsed(source: string, declaration: RegExp): string[] {
  const used = namesIn(source, USE);
  return namesIn(source, declaration).filter((name) => used.includes(name));
}

function privacyOf(value: object): Privacy {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return NONE;
  let privacy = privacies.get(prototype);
  if (!privacy) {
    const source = sourceOfClass(prototype);
    const { hasFields, hasMethods } = privacyOf(prototype);
    privacy = {
      hasFields: hasFields || declaredAndUsed(source, FIELD_DECLARATION).length > 0 || COMPILED_FIELD.test(source),
      hasMethods: hasMethods || declaredAndUsed(source, METHOD_DECLARATION).length > 0 || COMPILED_METHOD.test(source),
    };
    privacies.set(prototype, privacy);
  }
  return privacy;
}

/** Whether an object's class has private fields, so that its properties are not all of its state. */
export function hasPrivateFields(value: object): boolean {
  return privacyOf(value).hasFields;
}

/** Whether an object's class has private fields or methods, so that its code may throw if it is run on a copy. */
export function hasPrivateState(value: object): boolean {
  return hasPrivateFields(value) || privacyOf(value).hasMethods;
}

/** What the getters of an object's classes give, or `undefined` if a private field is read by none of them. */
export function stateByGetters(value: object): Record<string, unknown> | undefined {
  const state: Record<string, unknown> = {};
  for (let link = value; hasPrivateFields(link); link = Object.getPrototypeOf(link)) {
    const prototype = Object.getPrototypeOf(link);
    const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
    const shown = getters.flatMap(([, { get }]) => [USE, COMPILED_USE].flatMap((use) => namesIn(String(get), use)));
    const source = sourceOfClass(prototype);
    const fields = [...declaredAndUsed(source, FIELD_DECLARATION), ...namesIn(source, COMPILED_USE)];
    if (!fields.every((field) => shown.includes(field))) return undefined;
    for (const [key] of getters) if (key !== "stack") state[key] = readProperty(value, key);
  }
  return state;
}
