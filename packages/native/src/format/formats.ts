import { checkChoice, invalidOption } from "@slf4t/api/internal/options";
import type { FieldKeys, Provider, ValueRules } from "@slf4t/api/spi";
import { wantsColor } from "../environment/color.js";
import { DIALECTS, type Dialect, type DialectName } from "../json/dialects.js";
import { JsonEncoder } from "../json/json-encoder.js";
import { LineLayout } from "../json/line-layout.js";
import { FORMAT_NAMES, type NativeOptions, type OutputOptions } from "../options.js";
import type { Encoder } from "./encoder.js";
import { type Formatter, formatterEncoder } from "./formatter.js";
import { createTextFormatter } from "./text.js";

/** The encoders of one provider. Outputs with the same kind of JSON share one. */
export class Formats {
  readonly #provider: Provider;
  readonly #rules: ValueRules;
  readonly #fieldKeys: Partial<FieldKeys>;
  readonly #hasOwnMaxSize: boolean;
  readonly #json = new Map<DialectName, Encoder>();

  constructor(provider: Provider, rules: ValueRules, options: NativeOptions) {
    this.#provider = provider;
    this.#rules = rules;
    this.#fieldKeys = options.fieldKeys ?? {};
    this.#hasOwnMaxSize = typeof options.maxSize === "number";
  }

  /** Throws on a bad option. */
  encoderFor({ format = "auto", color = "auto", text = {} }: OutputOptions, isTerminal: boolean): Encoder {
    checkChoice("color", color, ["auto", true, false]);
    const hasColor = color === "auto" ? wantsColor(isTerminal) : color;
    // Created even if JSON is chosen, so that a bad text option throws in production too.
    const formatText = createTextFormatter(text, this.#provider, { hasColor, isTerminal });
    if (typeof format !== "function" && !FORMAT_NAMES.includes(format)) {
      throw invalidOption("format", format, `${FORMAT_NAMES.map((name) => `"${name}"`).join(", ")} or a function`);
    }
    const chosen = format === "auto" ? (isTerminal ? "text" : "json") : format;
    if (typeof chosen !== "function" && chosen !== "text") return this.#jsonEncoder(chosen);
    const json = this.#layoutOf("json");
    const toJson: Formatter = (event) => json.lineOf(event);
    return formatterEncoder(chosen === "text" ? formatText : chosen, this.#rules, toJson);
  }

  #jsonEncoder(name: DialectName): Encoder {
    const { maxSize }: Dialect = DIALECTS[name];
    const rules = maxSize && !this.#hasOwnMaxSize ? { ...this.#rules, maxSize } : this.#rules;
    const encoder = this.#json.get(name) ?? new JsonEncoder(rules, this.#layoutOf(name));
    this.#json.set(name, encoder);
    return encoder;
  }

  #layoutOf(name: DialectName): LineLayout {
    return new LineLayout(name, this.#fieldKeys, this.#provider.levels);
  }
}
