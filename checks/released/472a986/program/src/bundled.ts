import { getLoggerForCurrentModule } from "slf4t";

getLoggerForCurrentModule().info("named in a bundle");
