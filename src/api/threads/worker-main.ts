import { type MessagePort, workerData } from "node:worker_threads";
import { LINE_ENDS, PLAIN_ROWS } from "../../data/files/points/plain-rows.js";
import { KD_PARTS } from "../../index/kd-parts.js";
import { COUNT_USERS } from "../../queries/tuned/count-users.js";
import { COUNT_ON_GLOBE } from "../../queries/tuned/globe/count.js";
import type { Job } from "../../support/team.js";
import { type Assignment, takeTasks } from "./tasks.js";

const JOBS = [LINE_ENDS, PLAIN_ROWS, KD_PARTS, COUNT_USERS, COUNT_ON_GLOBE] as Job<unknown, unknown>[];
const port = workerData as MessagePort;

port.on("message", (assignment: Assignment) => {
  const job = JOBS.find(({ name }) => name === assignment.job) as Job<unknown, unknown>;
  takeTasks(job, assignment, (outcome) => port.postMessage(outcome));
});
