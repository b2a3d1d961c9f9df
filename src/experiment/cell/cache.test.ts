import { readSync } from "node:fs";
import { constants } from "node:os";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../testing/folders.js";
import { Cache } from "./cache.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, readSync: vi.fn(fs.readSync) };
});

test("a read that meets a stale file handle is tried again, a few times", () => {
  const cache = new Cache(scratchFolder());
  cache.writeData("key", { points: Float64Array.of(1, 2) });
  const failTimes = (times) => {
    for (let i = 0; i < times; i++)
      vi.mocked(readSync).mockImplementationOnce(() => {
        throw Object.assign(new Error("stale"), { errno: -constants.errno.ESTALE });
      });
  };
  failTimes(3);
  expect([...cache.readData("key").dataset.points]).toEqual([1, 2]);
  failTimes(4);
  expect(() => cache.readData("key")).toThrow("stale");
});
