import { isUtf8 } from "node:buffer";
import { gunzipSync } from "node:zlib";
import { InputError } from "../support/errors.js";
import { readBytes } from "../support/files.js";

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function unpack(path: string, bytes: Buffer): Buffer {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes);
  } catch (cause) {
    throw new InputError(`${path}: the gzip data is damaged (${(cause as Error).message}).`);
  }
}

export function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** A file's text, unpacked and decoded, without a byte-order mark and with "\n" for every line end. */
export function readText(path: string, warn: (message: string) => void): string {
  const bytes = unpack(path, readBytes(path));
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) {
    throw new InputError(`${path}: this is no text file, or it is UTF-16 without a byte-order mark. Save it as UTF-8.`);
  }
  if (encoding === "windows-1252") warn(`${path} is not UTF-8, so it is read as Windows-1252.`);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
