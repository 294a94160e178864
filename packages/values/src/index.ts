// What is written of a value, for slf4t's other packages. Users get `lazy` and the like from `@slf4t/api`.

export { builtInErrorClass, createError, parseStack, rebuildError } from "./errors/create-error.js";
export { ERROR_LINKS, isPlainError, PINO_ERRORS_KEY, type PlainError } from "./errors/error-parts.js";
export { revivePlainErrors } from "./errors/revive-plain-errors.js";
export { simpleErrorRecord } from "./errors/simple-error-record.js";
export {
  createLazyEvaluator,
  createResolver,
  type Deferred,
  type DeferredText,
  defer,
  deferText,
  EXCLUDE,
  type HasResults,
  isDeferred,
  isDeferredText,
  type LazyEvaluator,
  lazy,
  RESULTS,
  resolverOf,
  TEXT,
} from "./lazy/deferred.js";
export { lazyFormat } from "./lazy/lazy-format.js";
export { messageFromError, redactErrorMessage } from "./lazy/message-from-error.js";
export { bytesOf, isError, isObject, type Kind, kindOf, kindOfValue, tagOf, typeNameOf } from "./objects/kind.js";
export { defineValue, isEnumerable } from "./objects/properties.js";
export { messageOf, propertiesOf, readProperty, threw } from "./objects/threw.js";
export { DEFAULT_RULES } from "./rules/default-rules.js";
export { errorOfEvent } from "./rules/dom-event.js";
export { fieldsOf } from "./rules/fields-of.js";
export { firstOf } from "./rules/first-pairs.js";
export { followPath, type Path, splitPath } from "./rules/paths.js";
export { createRedaction } from "./rules/redaction.js";
export { type Representation, readErrorRecord, representationOf, summarizeBytes } from "./rules/representation.js";
export { insideError, isClassKey, Secrets } from "./rules/secrets.js";
export {
  BASIC_RULES,
  MASK,
  type Masking,
  type Redaction,
  type Resolver,
  rulesAt,
  type ValueRules,
} from "./rules/value-rules.js";
export { type PlainValue, ValueWalk } from "./rules/value-walk.js";
export type { Inspect } from "./text/custom-text.js";
export { fillPrimitives } from "./text/fill-primitives.js";
export { joinParts, type PartFormat } from "./text/format-text.js";
export { InspectSanitizer } from "./text/inspect-sanitizer.js";
