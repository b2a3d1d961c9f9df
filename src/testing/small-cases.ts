import { prepareUnmetered } from "../queries/algorithm.js";
import { Scene } from "../queries/monitor/scene.js";
import { findAlgorithm } from "../queries/registry.js";
import { Store } from "../queries/store.js";
import { IntList } from "../support/arrays.js";

function storeOf(inputs, extras) {
  const arrays = Object.entries(inputs).map(([name, values]) => [name, Float64Array.from(values)]);
  return new Store(Object.fromEntries(arrays), { pageSize: 512, build: "bulk", extras });
}

export function solverOf(query, name, parameters, inputs, extras) {
  const solve = prepareUnmetered(findAlgorithm(query, name), storeOf(inputs, extras), parameters);
  return (question) => {
    const answer = new IntList();
    solve.stage?.(question);
    solve(question, answer);
    return answer.view();
  };
}

/** The events of one user, at each of its places in turn. */
export function eventsAlong(facilities, queries, path) {
  const solve = solverOf("rann-monitor", "voronoi", { x: 2 }, { facilities });
  const scene = new Scene(Float64Array.from(queries));
  return path.map((place, time) => {
    scene.begin(time);
    scene.place(0, ...place);
    return [...solve(scene)];
  });
}
