import { expect, test } from "vitest";
import { Store } from "../../queries/store.js";
import { BufferPool } from "../../storage/buffer-pool.js";
import { bufferPages, faultsByInput } from "./meter.js";

test("the files of one input share its column", () => {
  const pool = new BufferPool();
  for (const input of ["users", "users"]) pool.open(input).request(0);
  expect(faultsByInput(pool)).toEqual({});
  pool.open("facilities").request(0);
  expect(faultsByInput(pool)).toEqual({ users_io: 2, facilities_io: 1 });
});

test("a share of the data is the same buffer whatever an algorithm opens", () => {
  const line = (count) => new Float64Array(2 * count).map((_, i) => i);
  const inputs = { objects: line(100_000), locations: line(20_000), network: line(50_000) };
  const extras = { objects: { attributes: new Float64Array(200_000) } };
  const store = new Store(inputs, { pageSize: 4096, build: "bulk", extras });
  const sizes = () => ["data", "opened", undefined].map((of) => bufferPages({ percent: 0.5, of }, store));
  store.heap("locations");
  expect(sizes()).toEqual([5, 1, 1]);
  store.tree("objects");
  expect(sizes()).toEqual([5, 7, 7]);
});
