import type { LogEvent } from "@slf4t/api";
import { describeValue } from "@slf4t/equality/internal";
import type { CompiledPattern } from "../pattern/compile-pattern.js";

/**
 * Why an unfinished line may match `pattern`, if one may: it has the text, or the pattern is undecided on it, as for a
 * line that names the wanted level. `unfinished` has each such line as plain text.
 */
export function explainUnfinishedLine(unfinished: readonly LogEvent[], pattern: CompiledPattern): string | undefined {
  for (const event of unfinished) {
    if (pattern.text?.evaluate(event))
      return `The text is in a line that has not ended: ${describeValue(event.message)}`;
    if (typeof pattern.evaluate(event) === "object") {
      const wayOut =
        "Wait for the rest of it, or end the stream. If its level is then not read, pass fieldKeys to stream().";
      return `It may match a line that has not ended: ${describeValue(event.message)}\n${wayOut}`;
    }
  }
  return undefined;
}
