import { open } from "node:fs/promises";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { fileError, InputError } from "../../support/errors.js";
import { MAX_LINE_LENGTH, type ReadContext } from "./settings.js";
import { decoderFor, displayName, encodingOf, isGzip, STANDARD_INPUT } from "./text-file.js";

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  const source = path === STANDARD_INPUT ? process.stdin : (await open(path)).createReadStream();
  const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]();
  try {
    // The first chunk is looked at, not read twice, so that a pipe works too.
    const first = await chunks.next();
    if (first.done) return;
    async function* all(): AsyncGenerator<Buffer> {
      for (let next = first; !next.done; next = await chunks.next()) yield next.value;
    }
    yield* isGzip(first.value) ? pipeline(Readable.from(all()), createGunzip(), () => {}) : all();
  } finally {
    source.destroy();
  }
}

/** The lines of a file, a batch at a time, decoded as `readText` does. The encoding is judged by the first batch. */
export async function* lineBatchesOf(path: string, context: ReadContext): AsyncGenerator<string[]> {
  let decode: ((bytes: Buffer) => string) | undefined;
  let rest = "";
  try {
    for await (const chunk of chunksOf(path)) {
      decode ??= decoderFor(
        context.encoding ?? encodingOf(chunk.subarray(0, Math.max(4, chunk.lastIndexOf("\n")))),
        context,
      );
      // A "\r" at the end may be half of a line end.
      const lines = (rest + decode(chunk)).split(/\r\n|\n|\r(?!$)/);
      rest = lines.pop() as string;
      yield lines;
      if (rest.length > MAX_LINE_LENGTH)
        throw new InputError(`${displayName(path)}: a line is over the limit of ${MAX_LINE_LENGTH} characters.`);
    }
  } catch (cause) {
    throw cause instanceof InputError ? cause : fileError("read", displayName(path), cause);
  }
  yield [rest];
}
