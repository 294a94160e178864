import { attachToJest } from "../runners/jest-tests.js";
import { jestState } from "../runners/runner-state.js";
import { startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

const file = startFile({ path: () => jestState()?.testPath });
if (file) attachToJest(file);
