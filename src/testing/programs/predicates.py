"""For each line "x px py ax ay bx by", prints what the module's two exact tests say."""

import os
import sys

from rfn_bench import Job, compare_distances

jobs = {}
for line in sys.stdin:
    x, *numbers = line.split()
    if x not in jobs:
        with open(os.path.join(os.environ["RFN_BENCH_JOB"], "job.txt"), "w") as file:
            file.write(f"x {x}\n")
        jobs[x] = Job()
    p, a, b = zip(*[map(float, numbers)] * 2)
    print(compare_distances(p, a, b), int(jobs[x].prunes(a, p, b)))
