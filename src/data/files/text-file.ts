import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import { fileError, InputError } from "../../support/errors.js";
import { MAX_TEXT_BYTES, type ReadContext } from "./settings.js";

export const STANDARD_INPUT = "-";
/** What is assumed of a file that is neither UTF-8 nor UTF-16. Only ids and column names can suffer from a wrong guess. */
export const GUESSED_ENCODING = "windows-1252";

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function tooLarge(path: string): InputError {
  return new InputError(
    `${displayName(path)}: the text is over the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB. Split the file.`,
  );
}

function bytesOf(path: string): Buffer {
  let bytes: Buffer | undefined;
  try {
    if (path === STANDARD_INPUT) bytes = readFileSync(0);
    else if (statSync(path).size <= MAX_TEXT_BYTES) bytes = readFileSync(path);
  } catch (cause) {
    throw fileError("read", displayName(path), cause);
  }
  if (!bytes || bytes.length > MAX_TEXT_BYTES) throw tooLarge(path);
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: MAX_TEXT_BYTES }) : bytes;
  } catch (cause) {
    if (cause instanceof RangeError) throw tooLarge(path);
    throw new InputError(`${displayName(path)}: the gzip data is damaged (${(cause as Error).message}).`);
  }
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 has in every Latin letter. */
export function encodingOf(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] > 0 && bytes[1] === 0 && bytes[2] > 0 && bytes[3] === 0))
    return "utf-16le";
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0 && bytes[2] === 0 && bytes[3] > 0))
    return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : GUESSED_ENCODING;
}

/** Decodes a text in pieces, and drops its byte-order mark. The library for code pages is loaded only when needed. */
export function decoderFor(encoding: string, context: ReadContext): (bytes: Buffer) => string {
  if (encoding === "utf-8") {
    const decoder = new TextDecoder();
    return (bytes) => decoder.decode(bytes, { stream: true });
  }
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(
      `${context.spell("encoding", encoding)}: that encoding is not known. Try utf-8, windows-1252 or cp850.`,
    );
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => decoder.write(bytes);
}

/** A file's text, unpacked and decoded, without a byte-order mark and with "\n" for every line end. */
export function readText(path: string, context: ReadContext): { text: string; encoding: string } {
  const bytes = bytesOf(path);
  const encoding = context.encoding ?? encodingOf(bytes);
  const text = encoding === "utf-8" ? bytes.toString().replace(/^\ufeff/, "") : decoderFor(encoding, context)(bytes);
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    const advice = text.startsWith("PK")
      ? "It looks like a spreadsheet or a zip archive. Save it as CSV."
      : "Is it a text file?";
    throw new InputError(
      `${displayName(path)}:${text.slice(0, zero).split("\n").length}: there is a zero byte. ${advice}`,
    );
  }
  return {
    text: text.includes("\r")
      ? text.replace(/\r+\n?/g, (end) => (end.endsWith("\n") ? "\n" : "\n".repeat(end.length)))
      : text,
    encoding,
  };
}

/** A small file as text, without its byte-order mark. */
export function decodeText(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
