import { type Exchange, isClosed } from "./exchange.js";

/**
 * Counts the bytes that `response.write` has sent, if the response has a `content-length`. A client may disconnect as
 * soon as it has that many, before the server gets to call `end`. Returns a function that tells whether all were sent.
 */
export function countBody(exchange: Exchange): () => boolean {
  const { response } = exchange;
  const { write } = response;
  let length = Number.NaN;
  let sent = 0;
  if (write) {
    response.write = (...args) => {
      length = Number(response.getHeader?.("content-length"));
      if (Number.isNaN(length)) return write.apply(response, args);
      const [chunk, second, third] = args;
      const [encoding, callback] = typeof second === "function" ? [undefined, second] : [second, third];
      return write.call(response, chunk, encoding, (error: unknown) => {
        // Node also calls back without an error for a write that was cancelled by the connection closing.
        if (!error && !isClosed(exchange)) sent += Buffer.byteLength(chunk as string, encoding as BufferEncoding);
        if (typeof callback === "function") callback(error);
      });
    };
  }
  return () => sent > 0 && sent >= length;
}
