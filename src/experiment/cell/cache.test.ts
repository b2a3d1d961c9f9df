import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { constants } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../testing/folders.js";
import { Cache } from "./cache.js";

test("a read that meets a stale file handle is tried again, a few times", () => {
  const cache = new Cache(scratchFolder());
  cache.writeData("key", { points: Float64Array.of(1, 2) });
  const readSync = vi.spyOn(fs, "readSync");
  syncBuiltinESMExports();
  onTestFinished(() => {
    readSync.mockRestore();
    syncBuiltinESMExports();
  });
  const failTimes = (times) => {
    for (let i = 0; i < times; i++)
      readSync.mockImplementationOnce(() => {
        throw Object.assign(new Error("stale"), { errno: -constants.errno.ESTALE });
      });
  };
  failTimes(3);
  expect([...cache.readData("key").dataset.points]).toEqual([1, 2]);
  failTimes(4);
  expect(() => cache.readData("key")).toThrow("stale");
});
