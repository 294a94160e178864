/** The values of the option `text.time`. */
export const TIME_FORMATS = {
  clock: bySecond(
    (timestamp) => new Date(timestamp - new Date(timestamp).getTimezoneOffset() * 60_000).toISOString().slice(-13, -1),
    "",
  ),
  iso: bySecond((timestamp) => new Date(timestamp).toISOString(), "Z"),
  none: (): string => "",
};

/** Caches `format` for one second. Its result must end with the milliseconds, followed by `end`. */
function bySecond(format: (timestamp: number) => string, end: string): (timestamp: number) => string {
  let second = Number.NaN;
  let start = "";
  return (given) => {
    const timestamp = Math.trunc(given);
    if (!(timestamp >= second && timestamp < second + 1000)) {
      start = format(timestamp).slice(0, -3 - end.length);
      second = Math.floor(timestamp / 1000) * 1000;
    }
    return start + String(timestamp - second).padStart(3, "0") + end;
  };
}
