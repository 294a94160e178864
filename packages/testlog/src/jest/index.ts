import { followJestTests } from "../runners/jest-tests.js";
import { startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

const file = startFile();
if (file) followJestTests(file);
