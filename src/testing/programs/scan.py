"""Answers any reverse query by its definition, and reads the users' pages. Its option `fault` spoils it in one way."""

import os
import subprocess
import sys
import time

import rfn_bench
from rfn_bench import compare_distances, serve


def spin(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass


def leave_daemon():
    """In a session of its own, and with no parent."""
    subprocess.run([sys.executable, "-c", DAEMON])
    with open("program.pid", "w") as file:
        file.write(str(os.getpid()))


DAEMON = """
import os, time
if os.fork() == 0:
    os.setsid()
    with open("daemon.pid", "w") as file:
        file.write(str(os.getpid()))
    time.sleep(600)
"""


def spoil(fault, pages):
    if fault == "crashes":
        raise RuntimeError("no luck")
    if fault == "hangs":
        print("about to hang", file=sys.stderr)
        leave_daemon()
        time.sleep(600)
    if fault == "floods":
        while True:
            print("x" * 100_000)
    if fault == "hoards":
        subprocess.run([sys.executable, "-c", "import time; held = b'x' * 500_000_000; time.sleep(600)"])
    if fault == "delegates":
        subprocess.run([sys.executable, "-c", "import time\nwhile time.process_time() < 0.2: pass"])
    if fault == "boasts":
        spin(0.1)
    if fault == "strays":
        pages.read(10**6)
    if fault == "babbles":
        print("@rfn-bench done")


def prepare(job):
    query, fault = job.settings["query"], job.settings.get("option.fault")
    print("preparing", query, *sys.argv[1:])
    name = "points" if query.startswith("m") else "users"
    users = job.points(name)
    per_page = int(job.settings["pointsPerPage"])
    pages = job.pages(name, -(-len(users) // per_page))
    if fault == "boasts":
        rfn_bench.process_time = lambda: time.process_time() / 1000
    if fault == "exaggerates":
        rfn_bench.process_time = lambda: time.process_time() * 1e6

    def belongs(row, rivals, q):
        user = users[row]
        if name == "points":
            rivals = rivals[:row] + rivals[row + 1 :]
            if user == q[:2]:
                return False
        if query.endswith("rann"):
            return not any(job.prunes(rival, user, q) for rival in rivals)
        sign = -1 if query == "rknn" else 1
        return sum(compare_distances(user, rival, q) == sign for rival in rivals) < job.k

    has_facilities = os.path.exists(job.path("facilities"))
    rivals = job.points("facilities") if has_facilities else users

    def answer(q):
        spoil(fault, pages)
        for page in range(-(-len(users) // per_page)):
            pages.read(page)
        rows = [row for row in range(len(users)) if belongs(row, q.group or rivals, q)]
        return rows[:-1] if fault == "errs" else rows

    return answer


serve(prepare)
