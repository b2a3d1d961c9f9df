// On clocks of the test's own, so that nothing here depends on the machine.
import { expect, test } from "vitest";
import { passesOf, settle, timeEach } from "./passes.js";
import { Stopwatch } from "./stopwatch.js";

/** `load` is the wall time of each millisecond of work. Reading the CPU clock takes a microsecond. */
function machine({ tickMs = 0.001, load = 1 } = {}) {
  const now = { cpu: 0, wall: 0 };
  const work = (ms) => {
    now.cpu += ms;
    now.wall += load * ms;
  };
  const cpu = () => {
    work(0.001);
    return tickMs * Math.floor(now.cpu / tickMs);
  };
  return { work, now, stopwatch: new Stopwatch({ cpu, wall: () => now.wall }) };
}

test.each([
  [{}, 0],
  [{ tickMs: 15.625 }, 0],
  [{ load: 4 }, 75],
])("on the machine %j, work is charged its own time, and is %d% disturbed", (settings, disturbed) => {
  const { work, stopwatch } = machine(settings);
  for (const ms of [2, 3, 40, 2, 2, 7]) expect(stopwatch.time(() => work(ms)).cpuMs).toBeCloseTo(ms, 1);
  expect(stopwatch.disturbedPercent).toBeCloseTo(disturbed, 0);
});

test("passes never repeat a query back to back, and their times add up to that of one pass", async () => {
  const { work, stopwatch } = machine({ tickMs: 15.625 });
  const order = [];
  const replay = (i) => {
    order.push(i);
    work(0.01 * (i + 1));
  };
  expect((await timeEach(passesOf(stopwatch, 3, replay), 20)).reduce((sum, time) => sum + time)).toBeCloseTo(0.06, 4);
  expect(order.filter((query, i) => query !== i % 3)).toEqual([]);
});

test("the warm-up lasts while the time falls, also on a busy machine, and gives up within its bound", async () => {
  const warmed = async (costAt, load) => {
    const { work, now, stopwatch } = machine({ load });
    return [(await settle(passesOf(stopwatch, 5, () => work(costAt(now.cpu))))).isSteady, now.cpu];
  };
  const falling = (spent) => 0.01 * 2 ** Math.max(0, 6 - spent / 100);
  for (const load of [1, 7]) {
    const [isSteady, spent] = await warmed(falling, load);
    expect([isSteady, spent > 650, spent < 800]).toEqual([true, true, true]);
  }
  const [isSteady, spent] = await warmed((time) => (Math.floor(time / 50) % 2 ? 0.02 : 0.01), 1);
  expect([isSteady, spent < 2100]).toEqual([false, true]);
});
