import { checkChoice, invalidOption } from "@slf4t/api/internal/options";
import type { Provider, ValueRules } from "@slf4t/api/spi";
import { readVariable } from "../environment/variable.js";
import { DIALECTS, type Dialect, type DialectName } from "../json/dialects.js";
import { JsonEncoder } from "../json/json-encoder.js";
import { LineLayout } from "../json/line-layout.js";
import { FORMAT_NAMES, type NativeOptions, type OutputOptions } from "../options.js";
import type { Encoder } from "./encoder.js";
import { formatterEncoder } from "./formatter.js";
import { createTextFormatter } from "./text.js";

/** Gives an output its encoder. Throws on a bad option. */
export type EncoderFor = (options: OutputOptions, isTerminal: boolean) => Encoder;

/** The encoders of one provider. Outputs with the same kind of JSON share one. */
export function createEncoders(provider: Provider, rules: ValueRules, options: NativeOptions): EncoderFor {
  const layoutOf = (name: DialectName): LineLayout => new LineLayout(name, options.fieldKeys ?? {}, provider.levels);
  const shared = new Map<DialectName, Encoder>();
  const jsonEncoder = (name: DialectName): Encoder => {
    const maxSize = options.maxSize ?? (DIALECTS[name] as Dialect).maxSize ?? rules.maxSize;
    const encoder = shared.get(name) ?? new JsonEncoder({ ...rules, maxSize }, layoutOf(name));
    shared.set(name, encoder);
    return encoder;
  };

  return ({ format = "auto", color = "auto", text = {} }, isTerminal) => {
    checkChoice("color", color, ["auto", true, false]);
    const hasColor = color === "auto" ? wantsColor(isTerminal) : color;
    // Created even if JSON is chosen, so that a bad text option throws in production too.
    const formatText = createTextFormatter(text, provider, { hasColor, isTerminal });
    if (typeof format !== "function" && !FORMAT_NAMES.includes(format)) {
      throw invalidOption("format", format, `${FORMAT_NAMES.map((name) => `"${name}"`).join(", ")} or a function`);
    }
    const chosen = format === "auto" ? (isTerminal ? "text" : "json") : format;
    if (typeof chosen !== "function" && chosen !== "text") return jsonEncoder(chosen);
    const json = layoutOf("json");
    return formatterEncoder(chosen === "text" ? formatText : chosen, rules, (event) => json.lineOf(event));
  };
}

/** Decides `color: "auto"`. `NO_COLOR` wins over `FORCE_COLOR`, and both over the terminal. */
function wantsColor(isTerminal: boolean): boolean {
  if (readVariable("NO_COLOR") !== "") return false;
  const force = readVariable("FORCE_COLOR");
  return force === "" ? isTerminal && readVariable("TERM") !== "dumb" : !/^(0|false)$/i.test(force);
}
