// What a user would write in place of `query rann --count`: node flatbush-rann.mjs facilities.csv users.csv 1.5
import { readFileSync } from "node:fs";
import Flatbush from "flatbush";

function readPoints(path) {
  const lines = readFileSync(path, "utf8").trimEnd().split("\n").slice(1);
  const points = new Float64Array(2 * lines.length);
  lines.forEach((line, row) => {
    const [x, y] = line.split(",");
    points[2 * row] = Number(x);
    points[2 * row + 1] = Number(y);
  });
  return points;
}

const facilities = readPoints(process.argv[2]);
const users = readPoints(process.argv[3]);
const factor = Number(process.argv[4]);

const index = new Flatbush(facilities.length / 2);
for (let i = 0; i < facilities.length; i += 2) index.add(facilities[i], facilities[i + 1]);
index.finish();

const squaredTo = (row, x, y) => (facilities[2 * row] - x) ** 2 + (facilities[2 * row + 1] - y) ** 2;
const counts = new Int32Array(facilities.length / 2);
for (let i = 0; i < users.length; i += 2) {
  const x = users[i];
  const y = users[i + 1];
  const limit = factor * factor * squaredTo(index.neighbors(x, y, 1)[0], x, y);
  const reach = Math.sqrt(limit);
  for (const row of index.search(x - reach, y - reach, x + reach, y + reach)) {
    if (squaredTo(row, x, y) <= limit) counts[row]++;
  }
}

const order = Array.from(counts.keys()).sort((a, b) => counts[b] - counts[a]);
console.log(["query,count", ...order.map((row) => `${row},${counts[row]}`)].join("\n"));
