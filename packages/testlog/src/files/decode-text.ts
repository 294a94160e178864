/** A failure to read a file, at a line that is counted from 1. */
export class LineError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export const LINE_BREAK = /\r\n|\n|\r/;

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on any other encoding: guessing would misread. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new LineError(1, "The file is UTF-32 or not text. Save it as UTF-8.");
  }
  // A line starts with ASCII, so without a mark a zero byte gives UTF-16 away.
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const isUtf16 = isBigEndian || (first === 0xff && second === 0xfe) || second === 0;
  const ordered = isBigEndian ? bytes.map((_, at) => bytes[at ^ 1] ?? 0) : bytes;
  const encoding = isUtf16 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(ordered);
  } catch {
    const cause = isUtf16
      ? "is not valid UTF-16"
      : "is not valid UTF-8, so it may be in a legacy encoding such as Windows-1252";
    const [beforeFault = ""] = new TextDecoder(encoding).decode(ordered).split("\ufffd", 1);
    throw new LineError(beforeFault.split(LINE_BREAK).length, `The file ${cause}. Save it as UTF-8.`);
  }
}
