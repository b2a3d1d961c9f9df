import { expect, test } from "vitest";
import { BufferPool } from "../../storage/buffer-pool.js";
import { faultsByInput } from "./meter.js";

test("the files of one input share its column", () => {
  const pool = new BufferPool();
  for (const input of ["users", "users"]) pool.open(input).request(0);
  expect(faultsByInput(pool)).toEqual({});
  pool.open("facilities").request(0);
  expect(faultsByInput(pool)).toEqual({ users_io: 2, facilities_io: 1 });
});
