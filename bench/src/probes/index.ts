import { disabledCall } from "./disabled-call.js";
import { heapOverTime } from "./heap.js";
import { recording, truthFile } from "./recording.js";
import { sample, throughput } from "./throughput.js";

export const PROBES = { disabledCall, heapOverTime, recording, truthFile, sample, throughput };
