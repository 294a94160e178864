// The parts of loggers and providers that slf4t's other packages build on. Not public: it may change in any release.

export { consoleMethodOf } from "../../levels/console-method.js";
export { LOWEST_LEVEL } from "../../levels/level.js";
export { LevelTable } from "../../levels/level-table.js";
export { eventOfCall, roleOf } from "../../logger/call-arguments.js";
export { checkLogger } from "../../logger/check-logger.js";
export { coreLoggerOf } from "../../logger/delegate.js";
export { absorbFailure, ESCALATED, failureCount } from "../../logger/failure.js";
export type { AnyProvider } from "../../logger/logger.js";
export { noticeOnce } from "../../logger/notice-once.js";
export { LEVEL_KEYS } from "../../provider/base-provider.js";
export { addMessagePreview, messagePreviewOf } from "../../provider/message-preview.js";
export { canSetLevel, flushProvider, getLevelOf, setLevelOf } from "../../registry/provider-controls.js";
export { checkProvider } from "../../registry/registry.js";
