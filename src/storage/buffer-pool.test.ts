import fc from "fast-check";
import { expect, test } from "vitest";
import { BufferPool } from "./buffer-pool.js";
import { HeapFile } from "./heap-file.js";
import { entriesPerNode } from "./page-layout.js";

const requestLists = fc.array(fc.tuple(fc.nat(1), fc.nat(9)), { size: "large" });

function poolOf(policy, pages) {
  const pool = new BufferPool();
  const files = [pool.open("a"), pool.open("b")];
  pool.configure(policy, pages);
  const faultsOf = (requests) => {
    pool.resetCounts();
    for (const [file, page] of requests) files[file].request(page);
    return pool.faults;
  };
  return { pool, faultsOf };
}

test("without a buffer every request is a fault", () => {
  const { pool, faultsOf } = poolOf("none", 100);
  expect(faultsOf([0, 0, 1].map((file) => [file, 3]))).toBe(3);
  expect(pool.files.map((file) => file.faults)).toEqual([2, 1]);
});

test("LRU faults as a plain list does", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), requestLists, (pages, requests) => {
      let recent = [];
      let faults = 0;
      for (const key of requests.map(String)) {
        if (!recent.includes(key)) faults++;
        recent = [key, ...recent.filter((other) => other !== key)].slice(0, pages);
      }
      const { pool, faultsOf } = poolOf("lru", pages);
      expect(faultsOf(requests)).toBe(faults);
      expect(pool.requests).toBe(requests.length);
      pool.evictAll();
      expect(faultsOf(requests)).toBe(faults);
    }),
  );
});

test("random eviction follows its seed, and survives the loop that defeats LRU", () => {
  const loop = Array.from({ length: 900 }, (_, i) => [0, i % 9]);
  const faultsWith = (seed) => {
    const { pool, faultsOf } = poolOf("random", 8);
    pool.reseed(seed);
    const faults = faultsOf(loop);
    expect(pool.contents()).toHaveLength(8);
    return faults;
  };
  expect(poolOf("lru", 8).faultsOf(loop)).toBe(900);
  expect(faultsWith("a")).toBeLessThan(450);
  expect(faultsWith("a")).toBe(faultsWith("a"));
  expect(new Set(["a", "b", "c", "d"].map(faultsWith)).size).toBeGreaterThan(1);
});

test.each(["lru", "random"])("a restored %s buffer goes on as if nothing had happened", (policy) => {
  fc.assert(
    fc.property(requestLists, requestLists, requestLists, (before, between, after) => {
      const { pool, faultsOf } = poolOf(policy, 5);
      faultsOf(before);
      const saved = pool.contents();
      pool.reseed("s");
      const undisturbed = faultsOf(after);
      faultsOf(between);
      pool.restore(saved);
      pool.reseed("s");
      expect(faultsOf(after)).toBe(undisturbed);
    }),
  );
});

test("a page of 4,096 bytes holds 113 entries or 204 records", () => {
  expect([entriesPerNode(4096, 0), entriesPerNode(4096, 2)]).toEqual([113, 78]);
  const file = new BufferPool().open("points");
  const heap = new HeapFile(new Float64Array(2 * 500), 4096, file);
  expect([heap.pageCount, heap.read(2), heap.end(2), file.faults]).toEqual([3, 408, 500, 1]);
});
