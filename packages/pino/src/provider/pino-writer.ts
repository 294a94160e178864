import { LogEvent } from "@slf4t/api";
import {
  errorKeyOf,
  type Layer,
  layerOf,
  mapMessageArguments,
  mergeIfShadowing,
  messageAsText,
  pairsOf,
  quotedErrors,
  redactMessage,
} from "@slf4t/api/internal/events";
import type { ValueRules } from "@slf4t/api/spi";
import { isError, ValueWalk } from "@slf4t/values";
import { derive, type PinoInstance, type PinoLayout, type PinoLogMethod, settingOf } from "../pino-instance.js";
import { Bindings } from "./bindings.js";
import { Draft, type DraftSettings } from "./draft.js";
import { eventTime } from "./event-time.js";
import { PinoRedaction } from "./pino-redaction.js";
import { PlainFields } from "./plain-fields.js";
import { NO_REDACTION, redactBeforeReshaping, takeReshaped } from "./reshaping.js";
import { type Resolution, resolutionOf } from "./resolution.js";
import { publishingRealErrors } from "./subscribers.js";

/** pino takes a record with these keys for a request, and would replace it. */
const REQUEST_KEYS = ["method", "headers", "socket"];

/** The event that pino is writing. */
interface Pending {
  readonly draft: Draft;
  readonly message: string;
  /** The names that were the event's before the user's code ran. Names that the code adds are never renamed. */
  readonly names: readonly string[];
}

/**
 * Hands events to pino. Its hook, mixin and formatter see the original values, and then its serializers do. The rules
 * for values apply to what those leave, and pino's redaction comes last.
 */
export class PinoWriter {
  readonly bindings: Bindings;
  readonly #settings: DraftSettings;
  readonly #plain: PlainFields;
  /** What code of the user's does with each call's fields, ahead of the serializers. */
  readonly #userCode: "none" | "adds" | "reshapes";
  #timestamp = 0;
  #pending: Pending | undefined;

  constructor(pino: PinoInstance, layout: PinoLayout, rules: ValueRules) {
    const pinoRedaction = new PinoRedaction(pino, rules);
    this.#settings = { rules, pinoRedaction, errorKey: layout.errorKey };
    this.#plain = new PlainFields(rules, layout.errorKey, pinoRedaction);

    const { log, ...formatters } = settingOf(pino, "formatters");
    const mayMove = log || settingOf(pino, "hooks").logMethod || settingOf(pino, "mixinMergeStrategy");
    this.#userCode = mayMove ? "reshapes" : settingOf(pino, "mixin") ? "adds" : "none";
    // This formatter is the last to see the fields, and so the place for the steps that are taken here.
    const finish = (fields: object): object => this.#finish(log ? log(fields) : fields);
    const logger = derive(pino, {
      ...pinoRedaction.remainder,
      asJson: publishingRealErrors(pino, layout, (fields) => this.#finish(fields)),
      time: eventTime(settingOf(pino, "time").bind(pino), () => this.#timestamp),
      formatters: { ...formatters, bindings: (given) => given, log: this.#userCode === "none" ? undefined : finish },
    });
    this.bindings = new Bindings(pino, logger, layout, (pairs, reserved) => {
      const isConstant = pairs.every((item, at) =>
        at % 2 ? typeof item !== "object" : !pinoRedaction.isSerialized(`${item}`),
      );
      return isConstant ? this.#plain.recordOf(pairs, reserved, 0) : undefined;
    });
  }

  write(event: LogEvent, method: PinoLogMethod): void {
    this.bindings.refresh();
    const outer = this.#timestamp;
    this.#timestamp = event.timestamp;
    try {
      if (this.#userCode === "none") this.#writeFinished(event, method);
      else this.#writeOriginals(event, method);
    } finally {
      this.#timestamp = outer;
    }
  }

  /** With no hook, mixin or formatter, fields are serialized and redacted before pino is called, and bound fields only once. */
  #writeFinished(event: LogEvent, method: PinoLogMethod): void {
    const { bindings } = this;
    const { pinoRedaction } = this.#settings;
    const layer = mergeIfShadowing(layerOf(event.fields));
    const boundText = layer.parent && bindings.textOf(layer.parent);
    const given = layer.parent && boundText === undefined ? flatten(layer) : layer.pairs;
    const resolution = pinoRedaction.hasSerializers ? resolutionOf(event) : undefined;
    const pairs = resolution ? this.#serialized(given, resolution) : given;
    const message = this.#messageOf(event);

    const errorField = this.#errorFieldOf(event);
    const record = errorField === "error" && this.#plain.recordOf(pairs, bindings.reserved, message.length, errorField);
    if (record) {
      method.call(bindings.loggerFor(event.logger, boundText), record, message);
      return;
    }

    const all = layer.parent && boundText !== undefined ? [...pairsOf(layer.parent), ...pairs] : pairs;
    const draft = new Draft(this.#settings, event, entriesOf(all), resolution ?? resolutionOf(event));
    const isRequestLike = REQUEST_KEYS.every((key) => draft.fields.has(key));
    draft.rename([...bindings.reserved, ...(isRequestLike ? ["socket"] : [])], errorField);
    const line = draft.toLine(message);
    method.call(bindings.loggerFor(event.logger), line.record, line.message);
  }

  #writeOriginals(event: LogEvent, method: PinoLogMethod): void {
    const { rules } = this.#settings;
    const layer = layerOf(event.fields);
    const entries = layer.parent ? event.fields : entriesOf(layer.pairs);
    const draft = new Draft(this.#settings, event, entries, resolutionOf(event));
    draft.rename([], this.#errorFieldOf(event));
    if (this.#userCode === "reshapes") redactBeforeReshaping(draft, this.#settings);
    const text = this.#messageOf(event);
    const message = this.#plain.keeps(text)
      ? text
      : new ValueWalk(rules, draft.resolution.resolve).plain(text, 0, rules.redaction);

    const outer = this.#pending;
    this.#pending = { draft, message: message as string, names: [...draft.fields.keys()] };
    try {
      // A hook may look for a lone message, as that is how a user of pino logs one.
      const args = draft.fields.size > 0 ? [Object.fromEntries(draft.fields), message] : [message];
      method.apply(this.bindings.loggerFor(event.logger), args);
    } finally {
      this.#pending = outer;
    }
  }

  /** The field that moves to pino's key for errors. `err` is there already, unless pino has another key. */
  #errorFieldOf(event: LogEvent): string {
    return this.#settings.errorKey === "err" ? "error" : errorKeyOf(event.fields);
  }

  #finish(reshaped: object): object {
    const { draft, message, names } = this.#pending ?? this.#pendingElsewhere();
    const pairs = takeReshaped(draft, reshaped, this.#settings);
    const { reserved } = this.bindings;
    const record = draft.isOrdinary && this.#plain.recordOf(pairs, reserved, message.length);
    if (record) return record;
    draft.fill(entriesOf(pairs));
    draft.rename(names.filter((name) => reserved.has(name)));
    return draft.toLine(message).record;
  }

  /** For a hook that calls pino's method later, or user code that logs through the logger that it was given. */
  #pendingElsewhere(): Pending {
    const event = LogEvent.of({ level: "info" });
    return { draft: new Draft(this.#settings, event, [], resolutionOf(event)), message: "", names: [] };
  }

  #serialized(pairs: readonly unknown[], resolution: Resolution): unknown[] {
    const { pinoRedaction } = this.#settings;
    return pairs.map((item, at) =>
      at % 2 ? pinoRedaction.serialized(pairs[at - 1] as string, item, resolution) : item,
    );
  }

  /** The objects in a message are hidden by the provider's `redact`, and by pino's as it hides those that it formats. */
  #messageOf(event: LogEvent): string {
    const { rules, pinoRedaction } = this.#settings;
    const mayHide = pinoRedaction.hasRedaction || pinoRedaction.isSerialized("error");
    const isLiteral = mayHide && typeof messageAsText(event) === "string" && !quotedErrors(event);
    if (!mayHide || isLiteral) return redactMessage(event, rules).message;
    const mapped = mapMessageArguments(event, (value, evaluate) =>
      pinoRedaction.inText(value, resolutionOf(event, evaluate)),
    );
    // Under the default rules, a message would not be formatted again.
    const { message } = redactMessage(mapped, { ...rules, redaction: rules.redaction ?? NO_REDACTION });
    // The message may be the error's own, or quote it.
    const mayQuote = pinoRedaction.hasRedaction && isError(event.error);
    return mayQuote ? pinoRedaction.secretsOf(event, resolutionOf(event)).mask(message) : message;
  }
}

/** The pairs of a chain whose top shadows nothing. For one event, that is quicker than merging it. */
function flatten({ parent, pairs }: Layer): readonly unknown[] {
  if (!parent) return pairs;
  const below = flatten(mergeIfShadowing(parent));
  return pairs.length === 0 ? below : [...below, ...pairs];
}

function* entriesOf(pairs: readonly unknown[]): Iterable<[string, unknown]> {
  for (let at = 0; at < pairs.length; at += 2) yield [pairs[at] as string, pairs[at + 1]];
}
