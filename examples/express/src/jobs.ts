import PQueue from "p-queue";
import { getContext, getLoggerForCurrentModule, withContext } from "slf4t";
import { withBacklog } from "slf4t/compose";

const log = getLoggerForCurrentModule();
const queue = new PQueue({ concurrency: 1 });

/** Runs `work` in the background. If it fails, the error is logged after the job's own Debug events. */
export function addJob(job: string, work: () => Promise<void>): void {
  const fields = { job, requestId: getContext().get("requestId") };
  const run = async (): Promise<void> => {
    try {
      await work();
    } catch (error) {
      log.error("job failed", error);
    }
  };
  // A queue starts a job when the one before it ends, in that one's context. `inherit: false` starts from an empty one.
  void queue.add(() => withContext(fields, () => withBacklog({}, run), { inherit: false }));
}

export function waitForJobs(): Promise<void> {
  return queue.onIdle();
}
