// A program written against 42b1b78. It must compile, and print `lines.jsonl`, on every later commit. Do not edit it.
import "slf4t/native/register";
import { useBackends } from "./backends.js";
import { useLoggers } from "./loggers.js";
import { useSpi } from "./spi.js";
import { useTesting } from "./testing.js";

Date.now = () => 1_767_605_400_000;
Error.stackTraceLimit = 0;

useLoggers();
await useSpi();
useBackends();
await useTesting();
