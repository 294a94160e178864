import type { LogEvent } from "slf4t";
import {
  type ContractCase,
  contractCases,
  type ProviderUnderTest,
  parseJsonLine,
  redactionCases,
  type Subject,
  type WrittenEvent,
} from "slf4t/contract";
import {
  BaseProvider,
  type Caller,
  type CoreLogger,
  createLogger,
  createLoggerCache,
  createProviderFacade,
  createResolver,
  createValueRules,
  DEFAULT_FIELD_KEYS,
  type FieldKeys,
  type LevelOptions,
  type NamedLevels,
  notice,
  type PlainValue,
  type Provider,
  parseThreshold,
  type Resolver,
  ROOT_NAME,
  resolveEvent,
  STANDARD_LEVELS,
  toJsonLine,
  uniqueEntries,
  unwrapLogger,
  unwrapProvider,
  type ValueOptions,
  type ValueRules,
  whileLogging,
} from "slf4t/spi";
import { report } from "./report.js";

class LineProvider extends BaseProvider {
  readonly lines: string[] = [];
  readonly #rules: ValueRules;

  constructor(options: LevelOptions & ValueOptions) {
    super("lines", options);
    this.#rules = createValueRules(options);
  }

  protected write(event: LogEvent, _caller?: Caller): void {
    const resolve: Resolver = createResolver(event);
    this.lines.push(toJsonLine(resolveEvent(event, this.#rules, resolve), this.fieldKeys, this.levels));
  }
}

const subject: Subject = ({ redact }): ProviderUnderTest => {
  const entries: string[] = redact;
  const provider = new LineProvider({ redact: entries });
  return { provider, read: (): WrittenEvent[] => provider.lines.map((line) => parseJsonLine(line)) };
};

export async function useSpi(): Promise<void> {
  const cases: ContractCase[] = [...contractCases, ...redactionCases];
  for (const each of cases) await each.check(subject);

  const levels: NamedLevels = STANDARD_LEVELS;
  const fieldKeys: FieldKeys = DEFAULT_FIELD_KEYS;
  const ownRules: ValueRules = { maxDepth: 1, maxSize: 2048, redaction: () => true };
  const coreOf = (name: string): CoreLogger => ({
    name,
    isLevelEnabled: (level) => level >= parseThreshold("warn"),
    log: (event) => report(name, uniqueEntries(resolveEvent(event, ownRules).fields, ["a"]) as [string, PlainValue][]),
  });
  const getLogger = createLoggerCache((name) => createLogger(coreOf(name)));
  const own: Provider = { name: "own", levels, fieldKeys, getLogger, getRootLogger: () => getLogger(ROOT_NAME) };
  const facade = createProviderFacade(() => own);
  facade.getLogger("core").warn("m", { a: 1 });
  report("unwrapped", [unwrapProvider(facade).name, unwrapLogger(facade.getRootLogger()).name]);
  whileLogging(() => notice("a notice"));
}
