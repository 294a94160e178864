import { notice } from "./failure.js";

/** Creates a `notice` that prints only the first warning that it is given. */
export function noticeOnce(): (text: string) => void {
  let hasWarned = false;
  return (text) => {
    if (hasWarned) return;
    hasWarned = true;
    notice(text);
  };
}
