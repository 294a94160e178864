export { contractCases, redactionCases } from "./cases/index.js";
export type { ContractCase } from "./contract-case.js";
export { parseJsonLine } from "./json-line.js";
export type { ProviderUnderTest, Subject, WrittenEvent } from "./subject.js";
