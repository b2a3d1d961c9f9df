import { existsSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { contextWith, fileWith } from "../../testing/files.js";
import { REAL_DATA } from "../../testing/folders.js";
import { readEdgeFile } from "./edge-file.js";
import { readPointFile } from "./point-file.js";
import { lineBatchesOf } from "./text-stream.js";
import { readTraceFile } from "./trace-file.js";

const edgesIn = (content) => [
  ...readEdgeFile(fileWith(content), readPointFile(fileWith("7 0 0\n9 1 1\n"), contextWith()), contextWith()),
];
const traceIn = (content) => readTraceFile(fileWith(content), contextWith());

test.each([
  "from,to,length\n7,9,2.5\n9,9,0\n",
  "Roads\nLength;To;From\n2,5;9;7\n0;9;9\n",
  "0 7 9 2.5\n1 9 9 0\n",
  "c x\np sp 2 2\nc\na 7 9 2.5\na 9 9 0\n",
])("%j gives the same edges", (content) => {
  expect(edgesIn(content)).toEqual([0, 1, 2.5, 1, 1, 0]);
});

test.each([
  ["from,to,length\n7,9,1\n7,9,-1\n", /:3: the length -1 is negative/],
  ["from,to,length\n7,8,1\n", /:2: there is no node "8"/],
  ["from,to,length\n7,9,\n", /:2: "" is not a finite number/],
  ["from,to\n7,9\n", /:1: expected the columns/],
  ["from,to,length\n", /holds no edges/],
])("the edges %j are refused", (content, message) => {
  expect(() => edgesIn(content)).toThrow(message);
});

test.each([
  "time,id,x,y\n0,a,1.5,2\n3,a,,\n",
  "0,a,1.5,2\n\n3,a,,\n",
  "Cars\nid;lat;lon;time\na;2;1,5;0\na;;;3\n",
  "newpoint\t5\t1\t1\t0\t1.5\t2.0\t9.0\t4\t4\ndisappearpoint\t5\t2\t1\t3\t4.0\t4.0\t0.0\t4\t4\n",
])("%j gives the same trace", (content) => {
  expect(traceIn(content)).toEqual({
    points: Float64Array.of(1.5, 2, Number.NaN, Number.NaN),
    reports: Float64Array.of(0, 0, 3, 0),
  });
});

test.each([
  ["time,id,x,y\n1,a,1,1\n0,a,1,1\n", /:3: time 0 comes after time 1/],
  ["time,id,x,y\n1,a,1,\n", /:2: column 4: "" is not a finite number/],
  ["time,id,x,y\nnoon,a,1,1\n", /:2: column 1/],
  ["id,x,y\na,1,1\n", /needs the columns time, id, x and y/],
  ["time,id,x,y\n", /holds no rows/],
])("the trace %j is refused", (content, message) => {
  expect(() => traceIn(content)).toThrow(message);
});

test.each([
  ["UTF-8", (text) => text],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["gzip", gzipSync],
])("a stream of %s gives every line, wherever its chunks end", async (_kind, encode) => {
  const lines = Array.from({ length: 60_000 }, (_, i) => `é${i}`);
  const found = [];
  for await (const batch of lineBatchesOf(fileWith(encode(lines.join("\r\n"))), contextWith())) found.push(...batch);
  expect(found.join()).toBe(lines.join());
});

test.skipIf(!existsSync(REAL_DATA))("real edges and traces are read whole (skipped without RFN_BENCH_DATA)", () => {
  const [nodes, edges, trace] = ["TG.cnode", "TG.cedge", "oldenburg-trace.txt"].map((file) => join(REAL_DATA, file));
  expect(readEdgeFile(edges, readPointFile(nodes, contextWith()), contextWith())).toHaveLength(3 * 23_874);
  expect(new Set(readTraceFile(trace, contextWith()).reports.filter((_, i) => i % 2 === 1)).size).toBe(105);
});
