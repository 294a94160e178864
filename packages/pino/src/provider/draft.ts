import { Fields, type LogEvent } from "@slf4t/api";
import { avoidKeys, createEvent, resolveValues } from "@slf4t/api/internal/events";
import type { ValueRules } from "@slf4t/api/spi";
import { ValueWalk } from "@slf4t/values";
import { type PinoRedaction, Redacted } from "./pino-redaction.js";
import { withType } from "./plain-fields.js";
import type { Resolution } from "./resolution.js";

/** What all drafts of one provider share. */
export interface DraftSettings {
  readonly rules: ValueRules;
  readonly pinoRedaction: PinoRedaction;
  readonly errorKey: string;
}

/**
 * The fields of one event on their way to pino, by the names that they take on the line. It remembers the key that each
 * had, as a serializer or a path may be meant for either.
 */
export class Draft {
  fields = new Map<string, unknown>();
  /** The values that have been through pino's redaction already, by name. */
  readonly finished = new Map<string, unknown>();
  readonly event: LogEvent;
  readonly resolution: Resolution;
  readonly #keys = new Map<string, string>();
  readonly #settings: DraftSettings;

  constructor(settings: DraftSettings, event: LogEvent, entries: Iterable<[string, unknown]>, resolution: Resolution) {
    this.#settings = settings;
    this.event = event;
    this.resolution = resolution;
    this.fill(entries);
  }

  /** Whether no field is redacted yet, and none but the error has been renamed. */
  get isOrdinary(): boolean {
    return this.finished.size === 0 && this.#keys.size === (this.keyOf(this.#settings.errorKey) === "error" ? 1 : 0);
  }

  /** Replaces the fields with `entries`, and computes the deferred ones. */
  fill(entries: Iterable<[string, unknown]>): void {
    this.fields = new Map();
    for (const [name, given] of entries) {
      const value = this.#settings.pinoRedaction.original(this.keyOf(name), given, this.resolution);
      if (value !== undefined) this.fields.set(name, value);
    }
  }

  keyOf(name: string): string {
    return this.#keys.get(name) ?? name;
  }

  /** Moves fields away from the names that are `reserved`, and the field `errorField` to pino's key for errors. */
  rename(reserved: readonly string[], errorField?: string): void {
    const { errorKey } = this.#settings;
    const names = [...this.fields.keys()];
    const errorAt = errorField === undefined || errorField === errorKey ? -1 : names.indexOf(errorField);
    if (errorAt < 0 && !names.some((name) => reserved.includes(name))) return;
    const renamed = avoidKeys(Fields.of(this.fields), errorAt < 0 ? reserved : [...reserved, errorKey]);
    if (errorAt >= 0) renamed[errorAt] = [errorKey, this.fields.get(errorField as string)];
    const moves = renamed.map(([name], at) => [name, names[at] as string, this.keyOf(names[at] as string)] as const);
    for (const [name, before, key] of moves) {
      if (name !== key) this.#keys.set(name, key);
      if (this.finished.has(before)) this.finished.set(name, this.finished.get(before));
    }
    this.fields = new Map(renamed);
  }

  isFinished(name: string, value: unknown): boolean {
    return this.finished.has(name) && this.finished.get(name) === value;
  }

  /** One field as plain data. `redaction` defaults to the provider's. */
  plain(name: string, value: unknown, redaction = this.#settings.rules.redaction): unknown {
    const walk = new ValueWalk({ ...this.#settings.rules, redaction }, this.resolution.resolve);
    return this.#typed(name, walk.plain(value, 0, redaction?.(this.keyOf(name))), value);
  }

  /** Applies pino's redaction to `plain`, which is the field `name` as plain data. */
  redacted(name: string, plain: unknown, original: unknown): unknown {
    const { pinoRedaction } = this.#settings;
    return pinoRedaction.redacted(
      pinoRedaction.redactorsOf([this.keyOf(name), name]),
      plain,
      original,
      this.resolution.resolve,
    );
  }

  /** The message and the fields as plain data, after the provider's redaction and pino's. */
  toLine(message: string): { message: string; record: Record<string, unknown> } {
    const { level, timestamp, logger } = this.event;
    const event = createEvent(level, timestamp, logger, message, [...this.fields].flat());
    const resolved = resolveValues(event, this.#rulesByName(), this.resolution.resolve);
    const entries = [...resolved.fields].map(([name, plain]) => {
      const original = this.fields.get(name);
      const typed = this.#typed(name, plain, original);
      if (!this.#settings.pinoRedaction.hasRedaction) return [name, typed];
      return [name, new Redacted(this.isFinished(name, original) ? typed : this.redacted(name, typed, original))];
    });
    return { message: resolved.message, record: Object.fromEntries(entries) };
  }

  #typed(name: string, plain: unknown, original: unknown): unknown {
    return name === this.#settings.errorKey ? withType(plain, original) : plain;
  }

  /** The provider's `redact` goes by the keys that fields had. */
  #rulesByName(): ValueRules {
    const { rules } = this.#settings;
    const { redaction } = rules;
    if (!redaction || this.#keys.size === 0) return rules;
    const byName = (name: string | number, owner?: object) => redaction(this.keyOf(name as string), owner);
    return { ...rules, redaction: Object.assign(byName, { text: redaction.text }) };
  }
}
