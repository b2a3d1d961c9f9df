import { InputError } from "../support/errors.js";
import { writeAtomically } from "../support/files.js";
import { sha256 } from "../support/hash.js";
import { proxiedFetch } from "./proxy.js";

/** The largest file in the catalogue has a few megabytes. */
const MOST_BYTES = 256 * 2 ** 20;

export interface Download {
  url: string;
  path: string;
  sha256: string;
  /** How long the server may stay silent. */
  timeoutSeconds: number;
  /** `total` is 0 when the server does not say. */
  onProgress(bytes: number, total: number): void;
}

/** Copies of one text file differ in their line ends, so the checksum may be that of either kind. */
export function hasChecksum(bytes: Buffer, expected: string): boolean {
  if (sha256(bytes) === expected) return true;
  const text = bytes.toString("latin1").replaceAll("\r\n", "\n");
  return [text, text.replaceAll("\n", "\r\n")].some((form) => sha256(Buffer.from(form, "latin1")) === expected);
}

async function bodyOf({ url, timeoutSeconds, onProgress }: Download): Promise<Buffer> {
  const { fetch, dispatcher, hasProxy } = await proxiedFetch();
  const silence = new AbortController();
  const timer = setTimeout(
    () => silence.abort(new Error(`the server sent nothing for ${timeoutSeconds} s`)),
    1000 * timeoutSeconds,
  );
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    const response = await fetch(url, { signal: silence.signal, dispatcher });
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
    for await (const chunk of response.body ?? []) {
      timer.refresh();
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MOST_BYTES) throw new Error(`the file is over the limit of ${MOST_BYTES / 2 ** 20} MB`);
      onProgress(bytes, Number(response.headers.get("content-length")));
    }
    return Buffer.concat(chunks);
  } catch (cause) {
    let root = cause as Error;
    while (root.cause instanceof Error && root.cause.message) root = root.cause;
    const reason =
      (cause as Error).message === "terminated" ? `the connection broke after ${bytes} bytes` : root.message;
    throw new InputError(`Cannot download ${url}: ${reason}.${hasProxy ? " A proxy is set in the environment." : ""}`);
  } finally {
    clearTimeout(timer);
    silence.abort();
    await dispatcher.destroy();
  }
}

/** The file appears whole and verified, or not at all. */
export async function download(request: Download): Promise<void> {
  const body = await bodyOf(request);
  if (!hasChecksum(body, request.sha256)) {
    throw new InputError(
      `Cannot use ${request.url}: its checksum is ${sha256(body)}, and not ${request.sha256}. Nothing was written.`,
    );
  }
  writeAtomically(request.path, body);
}
