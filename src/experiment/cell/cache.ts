import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import type { Dataset } from "../../data/dataset.js";
import { countOf } from "../../geometry/points.js";
import type { TreeImage } from "../../index/paged-nodes.js";
import { RTree } from "../../index/rtree.js";
import type { Image } from "../../queries/store.js";
import { InputError } from "../../support/errors.js";
import { writeAtomically } from "../../support/files.js";
import { fingerprint, sha256 } from "../../support/hash.js";
import type { DataSummary, TreeJob } from "./protocol.js";

const ARRAY_TYPES = { Float64Array, Int32Array };
type Arrays = Image["arrays"];
type ArrayEntry = [name: string, type: keyof typeof ARRAY_TYPES, length: number];

/** A single read or write takes less than 2 GB. */
const CHUNK_BYTES = 1 << 28;

function chunksOf({ buffer, byteOffset, byteLength }: NodeJS.ArrayBufferView): Uint8Array[] {
  return Array.from({ length: Math.ceil(byteLength / CHUNK_BYTES) }, (_, i) => {
    const start = i * CHUNK_BYTES;
    return new Uint8Array(buffer, byteOffset + start, Math.min(CHUNK_BYTES, byteLength - start));
  });
}

/** A file is the length of a JSON header, that header, and the bytes of the arrays. */
function writeArrays(path: string, header: unknown, arrays: Arrays): void {
  const entries = Object.entries(arrays).map(([name, array]) => [name, array.constructor.name, array.length]);
  const json = Buffer.from(JSON.stringify({ header, entries }));
  writeAtomically(path, Int32Array.of(json.length), json, ...Object.values(arrays).flatMap(chunksOf));
}

/** On NFS, a read fails when another node has just replaced the file, with the same content. */
function readArrays<Header>(path: string, retries = 3): { header: Header; arrays: Arrays } {
  try {
    return readArraysOnce(path);
  } catch (cause) {
    if (retries === 0 || !isStale(cause as NodeJS.ErrnoException)) throw cause;
    return readArrays(path, retries - 1);
  }
}

/** Node has no name for this error, and gives only its number. */
function isStale({ code, errno }: NodeJS.ErrnoException): boolean {
  return code === "ESTALE" || errno === -constants.errno.ESTALE;
}

function readArraysOnce<Header>(path: string): { header: Header; arrays: Arrays } {
  const descriptor = openSync(path, "r");
  const fill = <View extends NodeJS.ArrayBufferView>(view: View): View => {
    for (const chunk of chunksOf(view)) {
      if (readSync(descriptor, chunk) < chunk.length)
        throw new InputError(`${path} is cut short. Delete it and run again.`);
    }
    return view;
  };
  try {
    const [length] = fill(new Int32Array(1));
    const { header, entries }: { header: Header; entries: ArrayEntry[] } = JSON.parse(
      fill(Buffer.alloc(length)).toString(),
    );
    return {
      header,
      arrays: Object.fromEntries(entries.map(([name, type, size]) => [name, fill(new ARRAY_TYPES[type](size))])),
    };
  } finally {
    closeSync(descriptor);
  }
}

export function summaryOf(dataset: Dataset): DataSummary {
  const arrays: Arrays = { ...dataset };
  return { points: countOf(dataset.points), sha256: sha256(...Object.values(arrays).flatMap(chunksOf)) };
}

/** Data sets, trees and other structures, built once and shared by the cells that need them. All of it can be built again. */
export class Cache {
  constructor(readonly folder: string) {}

  hasData(key: string): boolean {
    return existsSync(this.dataPath(key));
  }

  writeData(key: string, dataset: Dataset): void {
    writeArrays(this.dataPath(key), summaryOf(dataset), { ...dataset });
  }

  readData(key: string): { dataset: Dataset; summary: DataSummary } {
    const { header, arrays } = readArrays<DataSummary>(this.dataPath(key));
    return { dataset: arrays as unknown as Dataset, summary: header };
  }

  hasTree(job: TreeJob): boolean {
    return existsSync(this.treePath(job));
  }

  writeTree(job: TreeJob, tree: RTree, buildMs: number): void {
    const { header, arrays } = tree.toImage();
    writeArrays(this.treePath(job), { ...header, buildMs }, arrays);
  }

  readTree(job: TreeJob): { tree: RTree; buildMs: number } {
    const { header, arrays } = readArrays<TreeImage["header"] & { buildMs: number }>(this.treePath(job));
    return { tree: RTree.fromImage({ header, arrays: arrays as TreeImage["arrays"] }), buildMs: header.buildMs };
  }

  writeImage(key: string, { header, arrays }: Image, buildMs: number): void {
    writeArrays(this.imagePath(key), { header, buildMs, builtAt: Date.now() }, arrays);
  }

  readImage(key: string): { image: Image; buildMs: number; builtAt: number } | undefined {
    if (!existsSync(this.imagePath(key))) return undefined;
    const { header: stored, arrays } = readArrays<{ header: unknown; buildMs: number; builtAt: number }>(
      this.imagePath(key),
    );
    return { ...stored, image: { header: stored.header, arrays } };
  }

  private imagePath(key: string): string {
    return join(this.folder, `${key}.image`);
  }

  private dataPath(key: string): string {
    return join(this.folder, `${key}.points`);
  }

  private treePath(job: TreeJob): string {
    return join(this.folder, `${fingerprint(job)}.tree`);
  }
}
