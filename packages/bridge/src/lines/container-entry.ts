import { withoutColor } from "./color-codes.js";
import { parseMembers } from "./json-members.js";
import { readTime } from "./line-time.js";

/** One entry in the log file of a container. The runtime cuts a long line into several. */
export interface ContainerEntry {
  readonly stream: string;
  readonly timestamp: number | undefined;
  readonly content: string;
  /** Whether the line may go on in the next entry of the same stream. */
  readonly isPartial: boolean;
}

/** Docker's json-file driver cuts a line at this many bytes. */
const DOCKER_CHUNK = 16 * 1024;
const DOCKER_KEYS = ["log", "stream", "time", "attrs"];

/** Kubernetes' CRI format: a time, the stream, and `P` for a partial line or `F` for its final part. */
const CRI_HEAD = /^\ufeff?(\d{4}-\d\d-\d\dT\S+) (stdout|stderr) ([PF])(?: |$)/;

/** The entry that `text` is, in the format of Docker's json-file driver or of the CRI. */
export function readContainerEntry(text: string): ContainerEntry | undefined {
  return readCriEntry(text) ?? readDockerEntry(text);
}

function readCriEntry(text: string): ContainerEntry | undefined {
  const [head, time, stream, tag] = CRI_HEAD.exec(text) ?? [];
  if (head === undefined || stream === undefined) return undefined;
  return { stream, timestamp: readTime(time), content: text.slice(head.length), isPartial: tag === "P" };
}

function readDockerEntry(text: string): ContainerEntry | undefined {
  const members = text.includes('"stream"') ? parseMembers(withoutColor(text).trim()) : undefined;
  if (!members?.every(({ key }) => DOCKER_KEYS.includes(key))) return undefined;
  const { log, stream, time } = Object.fromEntries(members.map(({ key, value }) => [key, value]));
  if (typeof log !== "string" || (stream !== "stdout" && stream !== "stderr")) return undefined;
  const isPartial = !log.endsWith("\n") && new TextEncoder().encode(log).length >= DOCKER_CHUNK;
  return { stream, timestamp: readTime(time), content: log, isPartial };
}
