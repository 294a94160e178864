// A program written against 472a986. It must compile, and print `lines.jsonl`, on every later commit. Do not edit it.
// It is laid over the program of 42b1b78, whose other files it imports.
import "slf4t/native/register";
import { useBackends } from "./backends.js";
import { useBridges } from "./bridges.js";
import { useCompose } from "./compose.js";
import { useFormats } from "./formats.js";
import { useHttp } from "./http.js";
import { useLoggers } from "./loggers.js";
import { usePlugins } from "./plugins.js";
import { useSpi } from "./spi.js";
import { useStreams, useTruthFile } from "./streams-and-truth.js";
import { useTesting } from "./testing.js";

Date.now = () => 1_767_605_400_000;
performance.now = () => 0;
Error.stackTraceLimit = 0;

useLoggers();
await useSpi();
useBackends();
await useTesting();

useFormats();
useBridges();
await useCompose();
await useHttp();
await usePlugins();
useStreams();
useTruthFile();
