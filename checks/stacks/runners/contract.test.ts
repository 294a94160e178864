import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Project } from "../../project.js";
import { SECRET } from "./contract/manual.js";
import { RUNNERS, Suite, VARIANTS } from "./contract/runners.js";
import { SCENARIOS } from "./contract/scenarios.js";

/** What `act()` does, and how the failure names it. The id tells the cases of one run apart. */
const EVENTS = {
  error: {
    act: (id) => `log.error("event ${id}")`,
    reason: (id) => new RegExp(`nothing expected:\\s+ERROR ROOT {2}"event ${id}"`),
  },
  secret: {
    act: (id) => `log.trace("event ${id}", { password: "${SECRET}" })`,
    reason: (id) => new RegExp(`A pattern is forbidden(.*\\n){1,10}? *(ℹ +)?> \\d+ TRACE ROOT {2}"event ${id}"`),
  },
  clean: { act: (id) => `log.info("event ${id}")` },
};

function codeFor({ code, except }, name, kind) {
  if (except?.test(name)) return undefined;
  return typeof code === "string" ? code : Object.entries(code).find(([kinds]) => kinds.includes(kind))?.[1];
}

/** Each scenario with each event. Cases share a file if their verdicts can still be told apart. */
function casesFor(name, { kind }) {
  return SCENARIOS.flatMap((scenario, index) => {
    const code = codeFor(scenario, name, kind);
    if (code === undefined) return [];
    return Object.entries(scenario.verdicts).map(([event, verdict]) => {
      const id = `${event}-${index}`;
      const body = `
        const isClean = ${event === "clean"};
        const act = () => { appendFileSync("acted", "${id}\\n"); ${EVENTS[event].act(id)}; };
        ${code.replace(/\("(guilty|innocent|first|second|parent)/g, `("${id} $1`)}`;
      const isInBlock = scenario.verdicts.secret === "test" && !scenario.needsOwnFile;
      const isShared = isInBlock || (verdict === "pass" && !scenario.needsOwnFile);
      return {
        id,
        event,
        verdict,
        scenario,
        file: isShared ? `${verdict}-${event}-${isInBlock ? "blocks" : "top"}` : id,
        text: isInBlock ? `describe("${id}", () => { ${body} });` : `{ ${body} }`,
      };
    });
  });
}

/** The files of each process. All that must pass share one, and so do all whose report tells which of them failed. */
function runsOf(cases, runner) {
  const runs = new Map();
  for (const { file, verdict, scenario } of cases) {
    const isAlone = runner.reportsFiles ? scenario.needsOwnRun : verdict === "run" || scenario.needsOwnFile;
    const run = verdict === "pass" ? "pass" : isAlone ? file : "fail";
    runs.set(run, new Set(runs.get(run)).add(file));
  }
  return [...runs.values()].map((files) => [...files]);
}

describe.each(Object.entries({ ...RUNNERS, ...VARIANTS }))("under %s", (name, runner) => {
  const suite = new Suite(new Project(afterAll), runner);
  const cases = casesFor(name, runner);
  const results = new Map();

  beforeAll(async () => {
    await suite.install();
    const write = (file) => suite.add(file, cases.flatMap((each) => (each.file === file ? each.text : [])).join("\n"));
    const runs = runsOf(cases, runner);
    const work = async () => {
      for (let files = runs.shift(); files; files = runs.shift()) {
        const result = await suite.run(files.map(write));
        for (const file of files) results.set(file, { ...result, isAlone: files.length === 1 });
      }
    };
    await Promise.all([work(), work()]);
  });

  const VERDICTS = { test: "fails its test", run: "fails the run", pass: "passes" };
  for (const { id, event, verdict, scenario, file } of cases) {
    test(`${scenario.name}: ${event === "clean" ? "the clean twin" : `the ${event}`} ${VERDICTS[verdict]}`, () => {
      const { code, tests, failed, files, output, isAlone } = results.get(file);
      expect(suite.project.read("acted").split("\n"), output).toContain(id);
      const isOwn = (title) => title.startsWith(`${id} `) && !title.endsWith("parent");
      const ownFailed = failed.filter(isOwn);
      expect(
        tests.some(({ title }) => isOwn(title)),
        output,
      ).toBe(true);
      if (verdict === "pass") {
        expect({ code, ownFailed }, output).toEqual({ code: 0, ownFailed: [] });
        return;
      }
      const report = isAlone ? undefined : files?.find(({ path }) => path.endsWith(`/${file}.test.js`));
      expect(code, output).toBeGreaterThan(0);
      if (report) expect(report.hasFailed, report.text).toBe(true);
      if (verdict === "test") expect(ownFailed, report?.text ?? output).toEqual([`${id} guilty`]);
      else
        expect(
          ownFailed.filter((title) => title.includes("innocent")),
          report?.text ?? output,
        ).toEqual([]);
      expect(output).toMatch(scenario.reason ?? EVENTS[event].reason(id));
    });
  }
});
