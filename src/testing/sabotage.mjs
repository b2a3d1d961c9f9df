// Preloaded into the processes of a test run, to give the algorithms named in $SABOTAGE a fault.
// With $SABOTAGE_SIZE, they have it only on that many points.
import { writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const hoard = [];
let cellsSeen = 0;
/** It blocks the thread as an endless loop does, and leaves the processor to other tests. */
const hang = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0);

/** Each is called after a query has been answered, with the number of other queries seen before it. */
const FAULTS = {
  throws() {
    throw new Error("sabotaged");
  },
  throwsInSecondCell() {
    if (cellsSeen < 2) return;
    writeFileSync("second-cell", "");
    throw new Error("sabotaged");
  },
  dies: () => process.kill(process.pid, "SIGKILL"),
  hangs() {
    writeFileSync("hanging.pid", String(process.pid));
    hang();
  },
  hangsAtFourth: (_answer, index) => index === 3 && hang(),
  hoards() {
    for (;;) hoard.push(new Uint8Array(1 << 22).fill(1));
  },
  dropsRow: (answer) => answer.length > 0 && answer.pop(),
  /** No sample for the definition holds this query, so only the other algorithms can show it. */
  dropsRowOfLast: (answer, index) => index === 23 && answer.pop(),
};

if (isMainThread && process.argv[1].endsWith("process-main.js")) {
  const { ALGORITHMS } = await import("../../dist/bundle/registry.js");
  const faults = JSON.parse(process.env.SABOTAGE);
  for (const algorithm of ALGORITHMS.filter(({ name }) => name in faults)) {
    const { prepare } = algorithm;
    algorithm.prepare = (context) => {
      const solve = prepare(context);
      cellsSeen++;
      const size = process.env.SABOTAGE_SIZE;
      if (size && context.store.inMemory("points").length !== 2 * size) return solve;
      const indexes = new Map();
      return (query, answer) => {
        const key = JSON.stringify(query);
        if (!indexes.has(key)) indexes.set(key, indexes.size);
        solve(query, answer);
        FAULTS[faults[algorithm.name]](answer, indexes.get(key));
      };
    };
  }
}
