import { open } from "node:fs/promises";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { fileError } from "../support/errors.js";
import { encodingOf, isGzip } from "./text-file.js";

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  const file = (await open(path)).createReadStream();
  const chunks: AsyncIterator<Buffer> = file[Symbol.asyncIterator]();
  // The first chunk is looked at, not read twice, so that a pipe works too.
  const first = await chunks.next();
  if (first.done) return;
  async function* all(): AsyncGenerator<Buffer> {
    for (let next = first; !next.done; next = await chunks.next()) yield next.value;
  }
  yield* isGzip(first.value) ? pipeline(Readable.from(all()), createGunzip(), () => {}) : all();
}

/** The lines of a file, a batch at a time, decoded as `readText` does. The encoding is judged by the first batch. */
export async function* lineBatchesOf(path: string): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  try {
    for await (const chunk of chunksOf(path)) {
      decoder ??= new TextDecoder(encodingOf(chunk.subarray(0, Math.max(2, chunk.lastIndexOf("\n")))));
      // A "\r" at the end may be half of a line end.
      const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/);
      rest = lines.pop() as string;
      yield lines;
    }
  } catch (cause) {
    throw fileError("read", path, cause);
  }
  yield [rest];
}
