import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, case: { type: "string", multiple: true }, against: { type: "string" } },
  allowPositionals: true,
});
if (values.write && values.case) throw new Error("--write takes whole sections. Name no --case.");

/** What this run was asked for. With `--case` it is a quick one, of the two subjects that are compared. */
export const RUN = {
  sections: positionals,
  writes: values.write === true,
  against: values.against,
  isQuick: values.case !== undefined,
};

/** The cases whose names contain a text that `--case` gives, or all. */
export function chosenCases<Name extends string>(cases: Record<Name, unknown>): Name[] {
  const names = Object.keys(cases) as Name[];
  const chosen = names.filter((name) => values.case?.some((text) => name.includes(text)) ?? true);
  if (chosen.length === 0) throw new Error(`No case has "${values.case}" in its name. Use ${names.join("; ")}.`);
  return chosen;
}
